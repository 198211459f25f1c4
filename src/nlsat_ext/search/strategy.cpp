#include "nlsat_ext/search/strategy.h"

namespace nlsat_ext {
namespace {

Order other_kind_of(Order order) {
    return order == Order::ranked ? Order::prop_vsids : Order::ranked;
}

}  // namespace

Strategy main_strategy(const Problem& problem, const Options& options) {
    Strategy strategy{options.order, options.ranking, options.seed};
    if (strategy.order == Order::automatic) {
        const bool is_static = options.ranking != Ranking::automatic ||
                               problem.numeric_count() <= options.tuning.max_static_variables;
        strategy.order = is_static ? Order::ranked : Order::prop_vsids;
    }
    if (strategy.ranking == Ranking::automatic) {
        strategy.ranking = Ranking::degree;
    }
    return strategy;
}

bool allows_probes(const Options& options) {
    return options.order == Order::automatic && options.ranking == Ranking::automatic &&
           options.max_conflicts == UINT64_MAX;
}

// A probe is of use if it differs from the main search and from the probes before it. So each
// choice below changes with a period of its own, and any twelve probes in a row try every
// combination.
Strategy probe_strategy(const Problem& problem, const Options& options, uint32_t probe) {
    const Order main_order = main_strategy(problem, options).order;
    const Order order = probe % 2 == 0 ? other_kind_of(main_order) : main_order;

    // The first two try the rankings that are known to be good for CAD, one in each kind of order.
    // They also leave integers for later, in case the problem has no real solution either.
    if (probe < 2) {
        return {.order = order,
                .ranking = order == Order::ranked ? Ranking::triangular : Ranking::brown,
                .seed = options.seed,
                .branches_early = false};
    }
    // An integer with small coefficients most often finds an integer value, so it goes last.
    if (probe == 2 && problem.has_integers()) {
        return {.order = Order::ranked, .ranking = Ranking::coefficient, .seed = options.seed};
    }
    // No good guess is left, and the rest is chance.
    const bool is_second_pair_of_four = probe % 4 >= 2;
    const bool is_first_of_three = probe % 3 == 0;
    return {.order = order,
            .ranking = Ranking::shuffled,
            .seed = options.seed + probe,
            .uses_targets = is_second_pair_of_four,
            .branches_early = !is_first_of_three};
}

}  // namespace nlsat_ext

#include "nlsat_ext/search/strategy.h"

namespace nlsat_ext {
namespace {

/// With few variables, a good fixed order keeps projections small and lemmas useful.
constexpr size_t max_static_variables = 16;

}  // namespace

Strategy main_strategy(const Problem& problem, const Options& options) {
    Strategy strategy{options.order, options.ranking, options.seed};
    if (strategy.order == Order::automatic) {
        const bool is_static = options.ranking != Ranking::automatic ||
                               problem.numeric_count() <= max_static_variables;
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

Strategy probe_strategy(const Problem& problem, const Options& options, uint32_t probe) {
    const bool is_static =
        (main_strategy(problem, options).order == Order::ranked) == (probe % 2 == 1);
    const Order order = is_static ? Order::ranked : Order::prop_vsids;
    if (probe < 2) {
        return {.order = order,
                .ranking = is_static ? Ranking::triangular : Ranking::brown,
                .seed = options.seed,
                .branches_early = false};
    }
    if (probe == 2 && problem.has_integers()) {
        return {Order::ranked, Ranking::coefficient, options.seed};
    }
    return {.order = order,
            .ranking = Ranking::shuffled,
            .seed = options.seed + probe,
            .uses_targets = probe % 4 >= 2,
            .branches_early = probe % 3 != 0};
}

}  // namespace nlsat_ext

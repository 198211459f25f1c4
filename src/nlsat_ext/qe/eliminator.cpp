#include "nlsat_ext/qe/eliminator.h"

#include <array>

#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/clauses.h"
#include "nlsat_ext/logic/simplification.h"
#include "nlsat_ext/logic/substitution.h"
#include "nlsat_ext/qe/by_cad.h"
#include "nlsat_ext/qe/by_vs.h"
#include "nlsat_ext/qe/pruning.h"
#include "nlsat_ext/schedule/solve.h"

namespace nlsat_ext {
namespace {

constexpr Ticks first_attempt_ticks = 2'000'000;
constexpr Ticks inner_pruning_ticks = 5'000'000;
/// For each of the two methods of minimisation.
constexpr Ticks minimisation_ticks = 60'000'000;
/// Beyond this many variables a decomposition is hopeless, or costs more than it is worth.
constexpr size_t max_rebuilt_variables = 7;

}  // namespace

Eliminator::Eliminator(const Context& host, PolyCache& polys)
    : engine_(host.options.engine),
      statistics_(host.statistics),
      polys_(polys),
      budget_(host.budget),
      inner_{inner_options_, budget_, inner_statistics_, nullptr, host.backend} {
    inner_options_.seed = host.options.seed;
}

/// Square roots raise the degree of what is left for CAD, and the order of its variables decides
/// its time. So both ways take turns, in ever longer attempts with other orders.
Formula Eliminator::eliminate(const Formula& formula) {
    if (engine_ == Engine::vs) {
        Formula result = by_vs(formula, 2);
        if (result.has_quantifier()) {
            throw GiveUp(degree_too_high);
        }
        return result;
    }
    std::array<std::optional<Formula>, 2> reduced;
    std::array<bool, 2> is_open{engine_ != Engine::cad, true};
    std::optional<Formula> result;
    for (uint32_t turn = 0; !result; ++turn) {
        const uint32_t way = turn % 2;
        const uint32_t attempt = turn / 2;
        const auto work = [&] {
            if (!reduced[way]) {
                reduced[way] = engine_ == Engine::cad ? formula : by_vs(formula, way == 0 ? 2 : 1);
            }
            result = way == 0 || !reduced[way]->has_quantifier()
                         ? by_cad_in_parts(*reduced[way], attempt)
                         : by_cad(*reduced[way], attempt);
        };
        polys_.trim();
        try {
            if (is_open[way]) {
                budget_.within(first_attempt_ticks << std::min(attempt, 30U), work);
            }
        } catch (const GiveUp&) {
            is_open[way] = false;
            if (!is_open[1 - way]) {
                throw;
            }
        }
    }
    return *result;
}

Formula Eliminator::by_vs(const Formula& formula, uint32_t max_degree) {
    VsMethod method{max_degree, nullptr, [&](const Formula& inner) {
                        return pruned(inner, inner_pruning_ticks, inner_, polys_);
                    }};
    if (engine_ != Engine::vs) {
        method.is_satisfiable = [&](const Formula& body) { return is_satisfiable(body); };
    }
    return eliminate_by_vs(formula, method, polys_, statistics_);
}

Formula Eliminator::by_cad(const Formula& formula, uint32_t attempt, bool lifts_all) {
    constexpr std::array rankings{Ranking::brown, Ranking::triangular, Ranking::brown,
                                  Ranking::shuffled};
    const Ranking ranking = rankings[attempt % rankings.size()];
    const uint32_t seed = inner_options_.seed + (ranking == Ranking::shuffled ? attempt : 0);
    return eliminate_by_cad(formula, {ranking, seed, lifts_all}, polys_, statistics_);
}

Formula Eliminator::by_cad_in_parts(const Formula& formula, uint32_t attempt) {
    if (!formula.has_quantifier()) {
        return formula;
    }
    if (formula.is_quantifier()) {
        return by_cad(formula, attempt);
    }
    return with_each_part(formula,
                          [&](const Formula& part) { return by_cad_in_parts(part, attempt); });
}

Formula Eliminator::minimise(const Formula& formula) {
    const Formula shorter = pruned(simplified(formula, polys_), minimisation_ticks, inner_, polys_);
    const Formula rebuilt = rebuilt_by_cad(shorter, minimisation_ticks);
    return rebuilt == shorter ? shorter : pruned(rebuilt, inner_pruning_ticks, inner_, polys_);
}

/// The projection has polynomials that the formula lacks, and that may say the same more briefly.
Formula Eliminator::rebuilt_by_cad(const Formula& formula, Ticks effort) {
    if (formula.size() < 2) {
        return formula;
    }
    Formula best = formula;
    bool is_rebuilt = false;
    const Ticks start = budget_.spent();
    const auto rebuild = [&](uint32_t attempt) {
        const Formula found = by_cad(formula, attempt, is_rebuilt);
        best = found.weight() < best.weight() ? found : best;
        is_rebuilt = true;
    };
    try {
        for (const uint32_t attempt : {0, 1, 2, 3}) {
            if (formula.variables().size() <= max_rebuilt_variables) {
                budget_.within(effort / 4, [&] { rebuild(attempt); });
            }
        }
    } catch (const GiveUp&) {
        // The formula is right as it is.
    }
    const Ticks left = effort - std::min(effort, budget_.spent() - start);
    return is_rebuilt ? best : with_each_part(formula, [&](const Formula& part) {
        return rebuilt_by_cad(part, left / formula.size() * part.size());
    });
}

/// The formula holds unless the point's description and its negation have a solution. For a
/// universal formula the schedule decides that, so the check shares little with the elimination.
bool Eliminator::holds_at(const Formula& formula, const Point& point) {
    Formula failure = ~formula;
    for (const NumVar var : formula.variables()) {
        const Formula at_value = comparison_with(var, Relation::equal, point[var], polys_);
        failure = point[var].is_rational() ? substituted(failure, var, {at_value.poly()}, polys_)
                                           : failure & at_value;
    }
    return eliminate(exists(failure.variables(), failure)).is(false);
}

bool Eliminator::is_satisfiable(const Formula& formula) {
    const std::vector domains(variable_count(formula), Domain::real);
    const Answer answer = solve(problem_of({&formula, 1}, domains, budget_), inner_);
    if (answer.status == Status::unknown) {
        throw GiveUp(answer.reason);
    }
    return answer.status == Status::sat;
}

}  // namespace nlsat_ext

#include "nlsat_ext/qe/eliminator.h"

#include <array>
#include <cassert>
#include <map>

#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/candidates.h"
#include "nlsat_ext/logic/clauses.h"
#include "nlsat_ext/logic/simplification.h"
#include "nlsat_ext/logic/substitution.h"
#include "nlsat_ext/qe/by_cad.h"
#include "nlsat_ext/qe/by_vs.h"
#include "nlsat_ext/qe/fitting.h"
#include "nlsat_ext/qe/pruning.h"
#include "nlsat_ext/schedule/solver.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {
namespace {

/// What eliminates the quantifiers that virtual substitution has left.
enum class Finish {
    /// A decomposition for each quantified part.
    cad_of_parts,
    /// One for the whole formula is larger, but gives a shorter result and can skip cells that
    /// other parts have decided.
    cad_of_whole,
    /// It keeps one order of the variables, and goes on where it stopped.
    fitting,
};

struct EliminationWay {
    /// Variables of at most this degree are substituted. Degree 2 removes more of them, but its
    /// square roots raise the degrees in what is left. With 0, none is.
    uint32_t substituted_degree;
    Finish finish;
    uint32_t attempts = 0;
    std::unique_ptr<Fitting> fitting{};
};

}  // namespace

Eliminator::Eliminator(const Context& host, PolyCache& polys)
    : engine_(host.options.engine),
      statistics_(host.statistics),
      polys_(polys),
      budget_(host.budget),
      inner_options_(host.options.for_inner_checks()),
      inner_{inner_options_, budget_, inner_statistics_, Trace(), host.backend} {}

/// Nobody knows beforehand which way suits a formula, nor in which order CAD should take its
/// variables. So the ways take turns, and each turn starts CAD again with another order.
Formula Eliminator::eliminate(const Formula& formula) {
    if (engine_ == Engine::vs) {
        Formula result = by_vs(formula, quadratic);
        if (result.has_quantifier()) {
            throw GiveUp(degree_too_high);
        }
        return result;
    }
    // By degree. Later attempts need not repeat the substitution.
    std::map<uint32_t, Formula> substituted;
    Turns<EliminationWay> ways(budget_, tuning().first_elimination_turn, Growth::doubling);
    if (engine_ == Engine::cad) {
        ways.join({0, Finish::cad_of_whole});
        substituted.emplace(0, formula);
    } else {
        ways.join({quadratic, Finish::cad_of_parts}, full_share / 2);
        ways.join({1, Finish::cad_of_whole}, full_share / 2);
        ways.join({quadratic, Finish::fitting});
    }

    std::optional<Formula> result;
    const auto attempt = [&](EliminationWay& way) {
        const uint32_t number = way.attempts++;
        if (!substituted.contains(way.substituted_degree)) {
            substituted.emplace(way.substituted_degree, by_vs(formula, way.substituted_degree));
        }
        const Formula& rest = substituted.at(way.substituted_degree);
        if (way.finish == Finish::cad_of_parts || !rest.has_quantifier()) {
            result = by_cad_in_parts(rest, number);
        } else if (way.finish == Finish::cad_of_whole) {
            result = by_cad(rest, number);
        } else {
            if (!way.fitting) {
                way.fitting = std::make_unique<Fitting>(rest, polys_, statistics_);
            }
            result = way.fitting->run();
        }
    };
    while (!result) {
        polys_.trim();
        try {
            ways.take([&](EliminationWay& way, Ticks turn) {
                budget_.within(turn, [&] { attempt(way); });
            });
        } catch (const GiveUp&) {
            // Another way may stay within the limits.
            ways.dismiss_last();
            if (ways.size() == 0) {
                throw;
            }
        }
    }
    return *result;
}

/// Each intermediate result is pruned, or else its size multiplies with each variable.
Formula Eliminator::by_vs(const Formula& formula, uint32_t max_degree) {
    VsMethod method{max_degree, nullptr, [&](const Formula& inner) {
                        return pruned(inner, tuning().inner_pruning_ticks, inner_, polys_);
                    }};
    if (engine_ != Engine::vs) {
        method.is_satisfiable = [&](const Formula& body) { return is_satisfiable(body); };
    }
    return eliminate_by_vs(formula, method, polys_, statistics_);
}

/// Brown's ranking is best most often, so every other attempt has it. Every fourth leaves it to
/// chance.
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
    assert(!formula.has_quantifier());
    const Formula shorter =
        pruned(simplified(formula, polys_), tuning().minimisation_ticks, inner_, polys_);
    const Formula rebuilt = rebuilt_by_cad(shorter, tuning().minimisation_ticks);
    return rebuilt == shorter ? shorter
                              : pruned(rebuilt, tuning().inner_pruning_ticks, inner_, polys_);
}

/// The projection has polynomials that the formula lacks, and that may say the same more briefly.
Formula Eliminator::rebuilt_by_cad(const Formula& formula, Ticks effort) {
    if (formula.size() < 2) {
        return formula;
    }
    // One attempt with each ranking. After the first success the others lift all cells, which costs
    // more and leaves more ways to describe them.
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
            if (formula.variables().size() <= tuning().max_rebuilt_variables) {
                budget_.within(effort / 4, [&] { rebuild(attempt); });
            }
        }
    } catch (const GiveUp&) {
        // The formula is right as it is.
    }
    // If the whole is too hard, its parts share what effort is left, by their sizes.
    const Ticks left = effort - std::min(effort, budget_.spent() - start);
    return is_rebuilt ? best : with_each_part(formula, [&](const Formula& part) {
        return rebuilt_by_cad(part, left / formula.size() * part.size());
    });
}

/// The formula holds unless the point's description and its negation have a solution. For a
/// universal formula the schedule decides that, so the check shares little with the elimination.
bool Eliminator::holds_at(const Formula& formula, const Point& point) {
    const Formula failure = at_values(~formula, point, polys_);
    return eliminate(exists(failure.variables(), failure)).is(false);
}

bool Eliminator::is_satisfiable(const Formula& formula) {
    assert(!formula.has_quantifier());
    const std::vector domains(variable_count(formula), Domain::real);
    const Answer answer = solve(problem_of({&formula, 1}, domains, budget_), inner_);
    if (answer.status == Status::unknown) {
        throw GiveUp(answer.reason);
    }
    return answer.status == Status::sat;
}

}  // namespace nlsat_ext

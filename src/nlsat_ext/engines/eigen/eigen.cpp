#include "nlsat_ext/engines/eigen/eigen.h"

#include <bit>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/engines/eigen/finite_solutions.h"
#include "nlsat_ext/engines/eigen/groebner_race.h"
#include "nlsat_ext/engines/eigen/split.h"
#include "nlsat_ext/engines/lazy/lazy_procedure.h"

namespace nlsat_ext {
namespace {

/// Of the recursion, which takes a level for each decision, and for each reciprocal.
constexpr size_t max_decisions = 1000;

/// It ends: each branch has fewer variables, simpler equations or, after a complete basis, a larger
/// ideal. Only guesses and splits on an incomplete basis do neither, and they are counted.
class EigenSearch {
public:
    EigenSearch(size_t conjuncts, const TheoryContext& context, const Theory& fallback)
        : context_(context),
          polys_(context.polys),
          budget_(context.host.budget),
          statistics_(context.host.statistics),
          fallback_(fallback),
          first_decision_(conjuncts),
          guesses_left_(16 + 2 * context.domains.size()),
          early_splits_left_(guesses_left_) {}

    /// Unit propagation, for every linear equation.
    Verdict solve(System system) {
        std::vector<std::pair<NumVar, Poly>> definitions;
        while (!system.contradiction) {
            const DerivedEquation* linear = shortest_linear_equation(system);
            if (linear == nullptr) {
                break;
            }
            definitions.emplace_back(pivot_of(linear->poly, system), linear->poly);
            system = system.solved_for(definitions.back().first, *linear, polys_);
        }
        Verdict verdict =
            system.contradiction ? Verdict::unsat(*system.contradiction) : solve_nonlinear(system);
        for (; verdict.status == Status::sat && !definitions.empty(); definitions.pop_back()) {
            const auto& [var, equation] = definitions.back();
            const std::vector<Polynomial> sides = equation->coefficients_in(var);
            verdict.point.set(var,
                              value_at(-sides[0], sides[1].coefficient(0), verdict.point, budget_));
        }
        return verdict;
    }

private:
    static const DerivedEquation* shortest_linear_equation(const System& system) {
        const DerivedEquation* best = nullptr;
        for (const DerivedEquation& equation : system.equations) {
            if (equation.poly.total_degree() == 1 &&
                (best == nullptr ||
                 equation.poly.variables().size() < best->poly.variables().size())) {
                best = &equation;
            }
        }
        return best;
    }

    NumVar pivot_of(const Poly& linear, const System& system) {
        const auto cost = [&](NumVar var) {
            budget_.spend(system.equations.size());
            return std::pair(context_.domains[var] == Domain::integer, occurrences(var, system));
        };
        return *std::min_element(linear.variables().begin(), linear.variables().end(),
                                 [&](NumVar a, NumVar b) { return cost(a) < cost(b); });
    }

    static size_t occurrences(NumVar var, const System& system) {
        size_t count = 0;
        for (const DerivedEquation& equation : system.equations) {
            count += equation.poly.degree(var);
        }
        return count;
    }

    Verdict solve_nonlinear(const System& system) {
        if (system.equations.empty()) {
            return or_fallback(completed(Point(context_.domains.size()), system, context_), system);
        }
        const std::vector<NumVar> variables = system.variables();
        for (const NumVar var : variables) {
            if (const DerivedEquation* equation =
                    variables.size() < max_decisions ? reciprocal_equation(var, system) : nullptr) {
                return without_reciprocal(var, *equation, system);
            }
        }
        if (const std::optional<Split> split = best_split(system, context_.domains, polys_)) {
            return try_cases(system, *split);
        }
        if (system.equations.size() >= variables.size()) {
            return by_groebner_steps(system, true);
        }
        Verdict verdict = guess(system, variables);
        return verdict.status == Status::unknown ? by_groebner_steps(system, false) : verdict;
    }

    /// The equation p * var + c = 0 for a number c other than zero, if nothing else has this real.
    const DerivedEquation* reciprocal_equation(NumVar var, const System& system) {
        budget_.spend(system.equations.size() + system.conditions.size());
        const auto mentions = [&](const SideCondition& each) { return each.formula.mentions(var); };
        if (context_.domains[var] == Domain::integer || occurrences(var, system) != 1 ||
            std::ranges::any_of(system.conditions, mentions)) {
            return nullptr;
        }
        const DerivedEquation& equation = *std::ranges::find_if(
            system.equations,
            [&](const DerivedEquation& each) { return each.poly.degree(var) > 0; });
        const Poly& rest = polys_.coefficients(equation.poly, var)[0];
        return rest->is_constant() && !rest->is_zero() ? &equation : nullptr;
    }

    /// It only says that p is not zero, and a basis with it would be far larger.
    Verdict without_reciprocal(NumVar var, const DerivedEquation& equation, const System& system) {
        System rest = system;
        rest.equations.erase(rest.equations.begin() + (&equation - system.equations.data()));
        const Poly factor = polys_.coefficients(equation.poly, var)[1];
        rest.add(Formula::atom(factor, Relation::not_equal), equation.premises, polys_);
        Verdict verdict = solve(std::move(rest));
        if (verdict.status == Status::sat) {
            verdict.point.set(var, reciprocal_at(verdict.point, var, *equation.poly));
        }
        return verdict;
    }

    Algebraic reciprocal_at(const Point& point, NumVar var, const Polynomial& equation) {
        const std::vector<Polynomial> sides =
            substitute_rationals(equation, point, var, budget_).coefficients_in(var);
        const std::optional<FieldElement> factor =
            sides[1].is_constant() ? std::nullopt : value_in_one_field(sides[1], point, budget_);
        if (!factor) {
            return roots_at(equation, var, point, budget_).roots.at(0);
        }
        const Polynomial numerator = factor->denominator * -sides[0].coefficient(0);
        return FieldElement{factor->generator, numerator, factor->numerator}.value(budget_);
    }

    /// A refutation that does not need the decision holds in the other cases too.
    Verdict try_cases(const System& system, const Split& split, bool is_exhaustive = true) {
        if (decisions_ == max_decisions) {
            throw GiveUp("eigenvalue splitting exceeds its depth limit");
        }
        ++statistics_.eigen_splits;
        const Position decision = first_decision_ + decisions_;
        Verdict all = is_exhaustive ? Verdict::unsat(split.premises)
                                    : Verdict::unknown(eigen_condition_fails);
        for (const Split::Case& each : split.cases) {
            ++decisions_;
            Verdict verdict = solve(Split::branch(system, each, decision, polys_));
            --decisions_;
            if (verdict.status != Status::unknown && std::erase(verdict.core, decision) == 0) {
                statistics_.eigen_backjumps += verdict.status == Status::unsat ? 1 : 0;
                return verdict;
            }
            all = either_case(all, verdict);
        }
        return all;
    }

    Verdict by_groebner_steps(const System& system, bool may_guess) {
        GroebnerRace race(system, !needs_all_equations_, polys_, context_.host.options.tuning);
        for (size_t steps = 1; const std::optional<DerivedEquation> added = race.step(); ++steps) {
            ++statistics_.groebner_steps;
            if (added->poly.total_degree() <= 1) {
                return solve(extended(system, {*added}));
            }
            if (steps > system.equations.size() && std::has_single_bit(steps) &&
                early_splits_left_ > 0) {
                const System larger = extended(system, race.basis().members());
                if (const std::optional<Split> split =
                        best_split(larger, context_.domains, polys_)) {
                    --early_splits_left_;
                    return try_cases(larger, *split);
                }
            }
        }
        const System reduced = race.reduced();
        const std::vector<NumVar> unbounded = race.basis().unbounded(reduced.variables());
        if (unbounded.empty()) {
            return by_multiplication_matrices(reduced, race.basis());
        }
        if (const std::optional<Split> split = best_split(reduced, context_.domains, polys_)) {
            return try_cases(reduced, *split);
        }
        return or_fallback(
            may_guess ? guess(reduced, unbounded) : Verdict::unknown(eigen_condition_fails),
            system);
    }

    System extended(System system, const std::vector<DerivedEquation>& consequences) {
        for (const auto& [poly, premises] : consequences) {
            if (poly->size() <= context_.host.options.tuning.max_early_terms ||
                poly.total_degree() <= 1) {
                system.add(*poly, premises, polys_);
            }
        }
        return system;
    }

    Verdict by_multiplication_matrices(const System& system, GroebnerBasis& basis) {
        const std::vector<NumVar> variables = system.variables();
        QuotientRing ring(basis, variables, budget_);
        const auto open = std::find_if(variables.rbegin(), variables.rend(),
                                       [&](NumVar var) { return !system.is_confined(var); });
        const auto found = ring.represent(open == variables.rend() ? variables.back() : *open,
                                          context_.host.options.seed);
        if (const auto* solutions = std::get_if<UnivariateRepresentation>(&found)) {
            return or_fallback(check_solutions(*solutions, system, context_), system);
        }
        needs_all_equations_ = true;
        return solve(system.with_consequences(std::get<std::vector<Polynomial>>(found), polys_));
    }

    /// With infinitely many solutions, a simple value of one variable often leaves some.
    Verdict guess(const System& system, const std::vector<NumVar>& candidates) {
        const auto merit = [&](NumVar var) {
            return system.is_confined(var) ? 0 : occurrences(var, system);
        };
        budget_.spend(2 * candidates.size() * system.equations.size());
        const NumVar var =
            *std::max_element(candidates.begin(), candidates.end(),
                              [&](NumVar a, NumVar b) { return merit(a) < merit(b); });
        Positions unused;
        IntervalSet allowed = system.allowed_values(var, unused, budget_);
        Split guesses;
        for (; guesses.cases.size() < 2 && guesses_left_ > 0 && !allowed.is_empty();
             --guesses_left_) {
            const Algebraic value = simple_value(allowed);
            if (!value.is_rational()) {
                break;
            }
            guesses.cases.push_back({difference_from(var, value.rational())});
            allowed = allowed.without(value);
        }
        return try_cases(system, guesses, false);
    }

    Verdict or_fallback(Verdict verdict, const System& system) {
        if (verdict.status != Status::unknown || !fallback_) {
            return verdict;
        }
        std::vector<Formula> conjuncts;
        std::vector<Positions> premises;
        for (const DerivedEquation& equation : system.equations) {
            conjuncts.push_back(Formula::atom(equation.poly, Relation::equal));
            premises.push_back(equation.premises);
        }
        for (const SideCondition& condition : system.conditions) {
            conjuncts.push_back(condition.formula);
            premises.push_back(condition.premises);
        }
        verdict = fallback_(conjuncts, context_);
        for (const Position position : std::exchange(verdict.core, {})) {
            verdict.core = joined(verdict.core, premises[position]);
        }
        return verdict;
    }

    const TheoryContext& context_;
    PolyCache& polys_;
    Budget& budget_;
    Statistics& statistics_;
    const Theory& fallback_;
    /// The positions of decisions follow those of the conjuncts.
    Position first_decision_;
    size_t decisions_ = 0;
    /// Once some make an ideal radical.
    bool needs_all_equations_ = false;
    size_t guesses_left_;
    size_t early_splits_left_;
};

}  // namespace

Verdict check_by_eigenvalues(std::span<const Formula> conjuncts, const TheoryContext& context,
                             const Theory& fallback) {
    return EigenSearch(conjuncts.size(), context, fallback)
        .solve(System::of(conjuncts, context.polys));
}

std::unique_ptr<Procedure> make_eigen(const Problem& problem, const Context& context) {
    const Theory fallback =
        context.options.engine == Engine::automatic ? check_by_search : Theory();
    return make_lazy_procedure(problem, context, with_fallback(check_by_eigenvalues, fallback),
                               Feeding::whole);
}

}  // namespace nlsat_ext

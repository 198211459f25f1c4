#include "nlsat_ext/engines/eigen/finite_solutions.h"

#include <cassert>

#include "nlsat_ext/algebraic/root_isolation.h"
#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/logic/evaluation.h"

namespace nlsat_ext {
namespace {

const SideCondition* broken_condition(const Solution& solution, const System& system,
                                      Budget& budget) {
    const auto has_value = [&](NumVar var) { return solution.contains(var); };
    const auto element_of = [&](NumVar var) -> const FieldElement& { return solution.at(var); };
    const auto sign_of = [&](const Poly& poly) {
        return value_in_field(*poly, element_of, budget).sign(budget);
    };
    for (const SideCondition& condition : system.conditions) {
        const std::vector<NumVar>& variables = condition.formula.variables();
        if (std::all_of(variables.begin(), variables.end(), has_value) &&
            !truth_by_signs(condition.formula, sign_of)) {
            return &condition;
        }
    }
    return nullptr;
}

/// Nothing if an integer has a fractional value.
std::optional<Point> point_of(const Solution& solution, const TheoryContext& context) {
    Point point(context.domains.size());
    for (const auto& [var, element] : solution) {
        point.set(var, element.value(context.host.budget));
        if (context.domains[var] == Domain::integer && !point[var].is_integer()) {
            return std::nullopt;
        }
    }
    return point;
}

}  // namespace

std::vector<Algebraic> real_generators(const UnivariateRepresentation& solutions,
                                       PolyCache& polys) {
    std::vector<Algebraic> roots;
    for (const auto& factor :
         polys.factors(polys.intern(Polynomial(solutions.polynomial, 0))).factors) {
        const std::vector<Algebraic> own =
            isolate_roots(factor.base->to_univariate(), polys.budget()).roots;
        roots.insert(roots.end(), own.begin(), own.end());
    }
    std::stable_sort(roots.begin(), roots.end(), [](const Algebraic& a, const Algebraic& b) {
        return a.degree_bound() < b.degree_bound();
    });
    return roots;
}

Solution solution_at(const Algebraic& generator, const UnivariateRepresentation& solutions,
                     Budget& budget) {
    // Reduction lengthens the coefficients, which pays only if it saves much of the degree.
    const bool is_small_field = 2 * generator.degree_bound() <= solutions.polynomial.degree();
    Solution solution;
    for (const auto& [var, numerator] : solutions.numerators) {
        const FieldElement element{generator, numerator, solutions.denominator};
        solution.emplace(var, is_small_field ? element.reduced(budget) : element);
    }
    return solution;
}

Verdict check_solutions(const UnivariateRepresentation& solutions, const System& system,
                        const TheoryContext& context) {
    assert(solutions.numerators.size() == system.variables().size());
    Verdict all = Verdict::unsat(system.premises_of_equations());
    for (const Algebraic& generator : real_generators(solutions, context.polys)) {
        const Solution solution = solution_at(generator, solutions, context.host.budget);
        if (const SideCondition* broken = broken_condition(solution, system, context.host.budget)) {
            all = either_case(all, Verdict::unsat(broken->premises));
        } else if (std::optional<Point> point = point_of(solution, context)) {
            all = either_case(all, completed(std::move(*point), system, context));
        }
        if (all.status == Status::sat) {
            break;
        }
    }
    return all;
}

Verdict completed(Point point, const System& system, const TheoryContext& context) {
    Budget& budget = context.host.budget;
    // By variable: the conditions in which it is the last to get a value.
    std::map<NumVar, std::vector<Formula>> open;
    for (const SideCondition& condition : system.conditions) {
        const std::vector<NumVar>& variables = condition.formula.variables();
        const auto last = std::find_if(variables.rbegin(), variables.rend(),
                                       [&](NumVar var) { return !point.has(var); });
        if (last != variables.rend()) {
            open[*last].push_back(condition.formula);
        }
    }
    for (NumVar var = 0; var < point.dimension(); ++var) {
        budget.spend(8);
        if (point.has(var)) {
            continue;
        }
        const IntervalSet allowed =
            satisfying_values(var, conjunction_of(open[var]), point, budget);
        if (allowed.is_empty()) {
            return Verdict::unknown(eigen_condition_fails);
        }
        point.set(var, simple_value(allowed, context.domains[var] == Domain::integer));
    }
    return Verdict::sat(std::move(point));
}

}  // namespace nlsat_ext

#include "tactic/univariate_formula.h"

#include <algorithm>
#include <unordered_map>

#include "ast/arith_decl_plugin.h"
#include "ast/for_each_expr.h"
#include "tactic/bottom_up.h"
#include "tactic/operators.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::IntervalSet;

/// Each connective costs as much as its set has intervals, so the work can be quadratic.
constexpr size_t max_subterms = 10'000;

bool is_clause(expr* formula, ast_manager& manager) {
    const auto is_literal = [&](expr* part) {
        manager.is_not(part, part);
        return !is_connective(part, manager);
    };
    return manager.is_or(formula)
               ? std::all_of(to_app(formula)->begin(), to_app(formula)->end(), is_literal)
               : is_literal(formula);
}

IntervalSet if_then_else(const IntervalSet& condition, const IntervalSet& then,
                         const IntervalSet& otherwise) {
    return condition.intersect(then).unite(condition.complement().intersect(otherwise));
}

}  // namespace

bool is_nested_univariate(expr* formula, ast_manager& manager) {
    if (is_clause(formula, manager)) {
        return false;
    }
    const arith_util arithmetic(manager);
    size_t constants = 0;
    size_t visited = 0;
    for (expr* part : subterms::all(expr_ref(formula, manager))) {
        if (++visited > max_subterms) {
            return false;
        }
        if (is_uninterp_const(part) && arithmetic.is_real(part)) {
            if (++constants > 1) {
                return false;
            }
        } else if (!is_connective(part, manager) && !comparison_of(part, arithmetic) &&
                   !arithmetic.is_numeral(part) && polynomial_operands(part, arithmetic).empty()) {
            return false;
        }
    }
    return constants == 1;
}

IntervalSet solution_set(expr* formula, ast_manager& manager,
                         const std::function<IntervalSet(expr*)>& solve_comparison) {
    std::unordered_map<expr*, IntervalSet> sets;
    const auto operands = [&](expr* part) {
        return is_connective(part, manager) ? arguments_of(part) : std::span<expr* const>();
    };
    const auto solve = [&](expr* part) {
        const auto operand = [&](unsigned i) { return sets.at(to_app(part)->get_arg(i)); };
        if (!is_connective(part, manager)) {
            return solve_comparison(part);
        }
        if (manager.is_not(part)) {
            return operand(0).complement();
        }
        if (manager.is_ite(part) || manager.is_iff(part)) {
            return if_then_else(operand(0), operand(1),
                                manager.is_ite(part) ? operand(2) : operand(1).complement());
        }
        IntervalSet joint = operand(0);
        for (expr* next : arguments_of(part).subspan(1)) {
            joint =
                manager.is_or(part) ? joint.unite(sets.at(next)) : joint.intersect(sets.at(next));
        }
        return joint;
    };
    return compute_bottom_up(formula, sets, operands, solve);
}

}  // namespace clause_nlsat

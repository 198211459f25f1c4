#include "tactic/translate/univariate_formula.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "ast/arith_decl_plugin.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::IntervalSet;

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
    // Z3's own traversals clear a mark for every term there is, which is quadratic over a goal.
    std::unordered_set<expr*> seen;
    for (std::vector<expr*> pending{formula}; !pending.empty();) {
        expr* part = pending.back();
        pending.pop_back();
        if (!seen.insert(part).second) {
            continue;
        }
        if (is_uninterp_const(part) && arithmetic.is_real(part)) {
            if (++constants > 1) {
                return false;
            }
        } else if (!is_connective(part, manager) && !comparison_of(part, arithmetic) &&
                   !arithmetic.is_numeral(part) && polynomial_operands(part, arithmetic).empty()) {
            return false;
        }
        pending.insert(pending.end(), to_app(part)->begin(), to_app(part)->end());
    }
    return constants == 1;
}

IntervalSet solution_set(expr* formula, ast_manager& manager, nlsat_ext::Budget& budget,
                         const std::function<IntervalSet(expr*)>& solve_comparison) {
    std::unordered_map<expr*, IntervalSet> sets;
    const auto operands = [&](expr* part) {
        return is_connective(part, manager) ? arguments_of(part) : std::span<expr* const>();
    };
    const auto solve = [&](expr* part) {
        const auto operand = [&](unsigned i) {
            const IntervalSet& set = sets.at(to_app(part)->get_arg(i));
            budget.spend(8 + 4 * set.size());
            return set;
        };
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
        for (unsigned i = 1; i < to_app(part)->get_num_args(); ++i) {
            budget.spend(joint.size());
            joint = manager.is_or(part) ? joint.unite(operand(i)) : joint.intersect(operand(i));
        }
        return joint;
    };
    return compute_bottom_up(formula, sets, operands, solve);
}

}  // namespace clause_nlsat

#include "tactic/preprocess/goal_shape.h"

#include <algorithm>

#include "ast/for_each_expr.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {

bool has_integers(const goal& source) {
    const arith_util arithmetic(source.m());
    expr_ref_vector formulas(source.m());
    source.get_formulas(formulas);
    return any_of(subterms::all(formulas),
                  [&](expr* term) { return is_uninterp_const(term) && arithmetic.is_int(term); });
}

bool has_quantifiers(const goal& source) {
    for (unsigned i = 0; i < source.size(); ++i) {
        if (::has_quantifiers(source.form(i))) {
            return true;
        }
    }
    return false;
}

bool has_long_equation(const goal& source) {
    constexpr unsigned max_summands = 128;
    ast_manager& manager = source.m();
    const auto is_long = [&](expr* side) {
        return is_app(side) && to_app(side)->get_num_args() > max_summands;
    };
    expr_mark seen;
    ptr_vector<expr> pending;
    source.get_formulas(pending);
    while (!pending.empty()) {
        expr* formula = pending.back();
        pending.pop_back();
        if (seen.is_marked(formula)) {
            continue;
        }
        seen.mark(formula);
        if (is_connective(formula, manager)) {
            pending.append(to_app(formula)->get_num_args(), to_app(formula)->get_args());
        } else if (manager.is_eq(formula) &&
                   std::any_of(to_app(formula)->begin(), to_app(formula)->end(), is_long)) {
            return true;
        }
    }
    return false;
}

GoalSize::GoalSize(const goal& source) {
    const arith_util arithmetic(source.m());
    std::unordered_map<expr*, double> degrees;
    const auto compute = [&](expr* term) {
        const std::span<expr* const> operands = polynomial_operands(term, arithmetic);
        double own = operands.empty() && !arithmetic.is_numeral(term) ? 1 : 0;
        for (expr* operand : operands) {
            const double part = degrees.at(operand);
            own = arithmetic.is_mul(term) ? own + part : std::max(own, part);
        }
        if (rational exponent; !operands.empty() && arithmetic.is_power(term) &&
                               arithmetic.is_numeral(to_app(term)->get_arg(1), exponent)) {
            own *= exponent.get_double();
        }
        degree = std::max(degree, own);
        constants += is_uninterp_const(term) ? 1 : 0;
        return own;
    };
    for (unsigned i = 0; i < source.size(); ++i) {
        compute_bottom_up(source.form(i), degrees, children_of, compute);
        equations += source.m().is_eq(source.form(i)) && !source.m().is_iff(source.form(i)) ? 1 : 0;
    }
}

bool is_deep(const goal& source) {
    constexpr unsigned max_cheap_depth = 256;
    for (unsigned i = 0; i < source.size(); ++i) {
        if (get_depth(source.form(i)) > max_cheap_depth) {
            return true;
        }
    }
    return false;
}

}  // namespace clause_nlsat

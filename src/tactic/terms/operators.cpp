#include "tactic/terms/operators.h"

#include <algorithm>
#include <array>

#include "ast/rewriter/var_subst.h"
#include "tactic/terms/bottom_up.h"

namespace clause_nlsat {

using nlsat_ext::Relation;

std::string name_of(expr* term) {
    return is_app(term) ? to_app(term)->get_decl()->get_name().str() : "lambda";
}

bool is_scalar(sort* type, const arith_util& arithmetic) {
    return arithmetic.is_int_real(type) || arithmetic.get_manager().is_uninterp(type);
}

bool is_connective(expr* formula, ast_manager& manager) {
    return manager.is_not(formula) || manager.is_or(formula) || manager.is_and(formula) ||
           manager.is_iff(formula) || (manager.is_ite(formula) && manager.is_bool(formula));
}

std::optional<Relation> comparison_of(expr* formula, const arith_util& arithmetic) {
    if (!is_app(formula) || to_app(formula)->get_num_args() != 2 ||
        !is_scalar(to_app(formula)->get_arg(0)->get_sort(), arithmetic)) {
        return std::nullopt;
    }
    if (arithmetic.get_manager().is_eq(formula)) {
        return Relation::equal;
    }
    if (arithmetic.is_le(formula) || arithmetic.is_lt(formula)) {
        return arithmetic.is_le(formula) ? Relation::less_equal : Relation::less;
    }
    if (arithmetic.is_ge(formula) || arithmetic.is_gt(formula)) {
        return arithmetic.is_ge(formula) ? Relation::greater_equal : Relation::greater;
    }
    return std::nullopt;
}

std::span<expr* const> polynomial_operands(expr* term, const arith_util& arithmetic) {
    if (arithmetic.is_add(term) || arithmetic.is_sub(term) || arithmetic.is_mul(term) ||
        arithmetic.is_uminus(term) || arithmetic.is_to_real(term)) {
        return arguments_of(term);
    }
    rational exponent;
    if (arithmetic.is_power(term) && arithmetic.is_numeral(to_app(term)->get_arg(1), exponent) &&
        exponent.is_int() && exponent.is_pos()) {
        return arguments_of(term).first(1);
    }
    return {};
}

std::optional<rational> root_degree(expr* term, const arith_util& arithmetic) {
    rational exponent;
    if (arithmetic.is_power(term) && arithmetic.is_real(term) &&
        arithmetic.is_numeral(to_app(term)->get_arg(1), exponent) && !exponent.is_int() &&
        numerator(exponent).is_one()) {
        return denominator(exponent);
    }
    return std::nullopt;
}

bool is_transcendental(expr* term) {
    constexpr std::array kinds{OP_SIN,   OP_COS,  OP_TAN,  OP_ASIN, OP_ACOS,  OP_ATAN,
                               OP_ATAN2, OP_SINH, OP_COSH, OP_TANH, OP_ASINH, OP_ACOSH,
                               OP_ATANH, OP_EXP,  OP_LOG,  OP_PI,   OP_E};
    return is_app(term) && to_app(term)->get_family_id() == arith_family_id &&
           std::ranges::count(kinds, to_app(term)->get_decl_kind()) > 0;
}

bool is_partial(expr* term) {
    constexpr std::array kinds{OP_LOG, OP_TAN, OP_ASIN, OP_ACOS, OP_ATAN2, OP_ACOSH, OP_ATANH};
    return is_transcendental(term) && std::ranges::count(kinds, to_app(term)->get_decl_kind()) > 0;
}

app* fresh_constant(sort* type, ast_manager& manager) {
    return manager.mk_const(
        manager.mk_fresh_func_decl(symbol::null, symbol::null, 0, nullptr, type));
}

expr_ref opened(quantifier* formula, app_ref_vector& constants) {
    ast_manager& manager = constants.get_manager();
    const unsigned first = constants.size();
    for (unsigned i = 0; i < formula->get_num_decls(); ++i) {
        constants.push_back(fresh_constant(formula->get_decl_sort(i), manager));
    }
    return instantiate(manager, formula, reinterpret_cast<expr* const*>(constants.data() + first));
}

}  // namespace clause_nlsat

#include "tactic/evaluate/interpretation.h"

#include "ast/arith_decl_plugin.h"

namespace clause_nlsat {

expr* interpretation_of_constant(func_decl* constant, model& values) {
    if (!values.has_interpretation(constant)) {
        values.register_decl(constant, values.get_some_value(constant->get_range()));
    }
    return values.get_const_interp(constant);
}

const func_interp& interpretation_of_function(func_decl* function, model& values) {
    if (!values.has_interpretation(function)) {
        values.register_decl(function,
                             alloc(func_interp, values.get_manager(), function->get_arity()));
    }
    func_interp& table = *values.get_func_interp(function);
    if (table.is_partial()) {
        table.set_else(values.get_some_value(function->get_range()));
    }
    return table;
}

func_decl_ref function_at_zero(app* term, ast_manager& manager) {
    arith_util arithmetic(manager);
    if (term->get_num_args() != 2 || !arithmetic.is_int_real(term)) {
        return {nullptr, manager};
    }
    if (arithmetic.is_div(term)) {
        return {arithmetic.mk_div0(), manager};
    }
    if (arithmetic.is_idiv(term)) {
        return {arithmetic.mk_idiv0(), manager};
    }
    const bool is_remainder = arithmetic.is_mod(term) || arithmetic.is_rem(term);
    return {is_remainder ? arithmetic.mk_mod0() : nullptr, manager};
}

}  // namespace clause_nlsat

#include "tactic/evaluate/interpretation.h"

#include "ast/array_decl_plugin.h"
#include "ast/datatype_decl_plugin.h"
#include "nlsat_ext/support/budget.h"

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

void define(func_decl* symbol, expr* body, model& values) {
    if (symbol->get_arity() == 0) {
        values.register_decl(symbol, body);
        return;
    }
    auto* table = alloc(func_interp, values.get_manager(), symbol->get_arity());
    table->set_else(body);
    values.register_decl(symbol, table);
}

func_interp* mapped(const func_interp& table, const std::function<expr*(expr*)>& image) {
    scoped_ptr<func_interp> result = alloc(func_interp, table.m(), table.get_arity());
    for (const func_entry* entry : table) {
        std::vector<expr*> arguments;
        for (unsigned i = 0; i < table.get_arity(); ++i) {
            arguments.push_back(image(entry->get_arg(i)));
        }
        result->insert_new_entry(arguments.data(), image(entry->get_result()));
    }
    if (!table.is_partial()) {
        result->set_else(image(table.get_else()));
    }
    return result.detach();
}

expr* recursive_body(func_decl* function, recfun::util& definitions) {
    return definitions.is_defined(function) && definitions.has_def(function)
               ? definitions.get_def(function).get_rhs()
               : nullptr;
}

func_decl* function_named_by(app* term, ast_manager& manager) {
    const array_util arrays(manager);
    return arrays.is_map(term) || arrays.is_as_array(term)
               ? to_func_decl(term->get_decl()->get_parameter(0).get_ast())
               : nullptr;
}

bool is_distinct_on_arrays(expr* term, ast_manager& manager) {
    if (!manager.is_distinct(term) || to_app(term)->get_num_args() == 0) {
        return false;
    }
    sort* type = to_app(term)->get_arg(0)->get_sort();
    datatype_util datatypes(manager);
    return array_util(manager).is_array(type) ||
           (datatypes.is_datatype(type) && !datatypes.is_enum_sort(type));
}

expr* pairwise_different(app* term, ast_manager& manager) {
    return manager.mk_distinct_expanded(term->get_num_args(), term->get_args());
}

bool is_division(app* term, const arith_util& arithmetic) {
    return term->get_num_args() == 2 && arithmetic.is_int_real(term) &&
           (arithmetic.is_div(term) || arithmetic.is_idiv(term) || arithmetic.is_mod(term) ||
            arithmetic.is_rem(term));
}

expr_ref unspecified_value(app* term, ast_manager& manager) {
    arith_util arithmetic(manager);
    const decl_kind kind = term->get_decl_kind();
    // The flag means nothing for so few arguments, but keeps it apart from a user's function of the
    // same name. One that Z3 had for its own use would be missing from a printed model.
    func_decl_info marks;
    marks.set_chainable(true);
    sort* real = arithmetic.mk_real();
    const unsigned arity = kind == OP_TAN || kind == OP_ATAN2 ? 0 : 1;
    const func_decl_ref function(
        manager.mk_func_decl(symbol(term->get_name().str() + "0"), arity, &real, real, marks),
        manager);
    expr_ref value(manager.mk_app(function, arity, term->get_args()), manager);
    if (kind != OP_ASIN) {
        return value;
    }
    expr* argument = term->get_arg(0);
    const expr_ref mirrored(manager.mk_app(function, arithmetic.mk_uminus(argument)), manager);
    const expr_ref is_positive(arithmetic.mk_gt(argument, arithmetic.mk_real(0)), manager);
    return {manager.mk_ite(is_positive, value, arithmetic.mk_uminus(mirrored)), manager};
}

bool is_unspecified_value(app* term) {
    return is_uninterp(term) && term->get_decl()->is_chainable();
}

func_decl_ref function_in_model(app* term, const arith_util& arithmetic) {
    ast_manager& manager = arithmetic.get_manager();
    if (term->get_family_id() != arith_family_id) {
        return {term->get_decl(), manager};
    }
    nlsat_ext::ensure(is_division(term, arithmetic), "a model has no table for a term");
    arith_util names(manager);
    if (arithmetic.is_div(term)) {
        return {names.mk_div0(), manager};
    }
    return {arithmetic.is_idiv(term) ? names.mk_idiv0() : names.mk_mod0(), manager};
}

}  // namespace clause_nlsat

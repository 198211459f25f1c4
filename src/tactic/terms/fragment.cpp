#include "tactic/terms/fragment.h"

#include <algorithm>

#include "ast/array_decl_plugin.h"
#include "tactic/evaluate/interpretation.h"

namespace clause_nlsat {
namespace {

bool is_foreign_family(family_id family, ast_manager& manager) {
    const symbol& name = manager.get_family_name(family);
    return name == "array" || name == "datatype" || name == "bv";
}

bool has_only_scalars_and_formulas(app* term, const arith_util& arithmetic) {
    const auto is_ours = [&](expr* part) { return is_scalar_or_formula(part, arithmetic); };
    return is_ours(term) && std::all_of(term->begin(), term->end(), is_ours);
}

}  // namespace

bool is_scalar_or_formula(expr* term, const arith_util& arithmetic) {
    return arithmetic.get_manager().is_bool(term) || is_scalar(term->get_sort(), arithmetic);
}

bool is_foreign_operator(func_decl* function, ast_manager& manager) {
    const family_id family = function->get_family_id();
    if (family == array_util(manager).get_family_id()) {
        // The other operators name functions, which may be ours.
        const decl_kind kind = function->get_decl_kind();
        return kind == OP_SELECT || kind == OP_STORE || kind == OP_CONST_ARRAY;
    }
    return family == null_family_id || family == basic_family_id ||
           is_foreign_family(family, manager);
}

bool suits_foreign_theories(expr* term, const arith_util& arithmetic) {
    ast_manager& manager = arithmetic.get_manager();
    const auto has_known_sort = [&](expr* part) {
        return is_scalar_or_formula(part, arithmetic) ||
               is_foreign_family(part->get_sort()->get_family_id(), manager);
    };
    return is_app(term) && is_foreign_operator(to_app(term)->get_decl(), manager) &&
           has_known_sort(term) &&
           std::all_of(to_app(term)->begin(), to_app(term)->end(), has_known_sort);
}

Meaning meaning_of(expr* term, const arith_util& arithmetic) {
    ast_manager& manager = arithmetic.get_manager();
    if (!is_app(term)) {
        return is_forall(term) || is_exists(term) ? Meaning::quantified : Meaning::unsupported;
    }
    app* application = to_app(term);
    const bool is_part = arithmetic.is_real_part(term) || arithmetic.is_imag_part(term);
    if (is_uninterp_const(is_part ? application->get_arg(0) : term)) {
        return Meaning::variable;
    }
    if (is_distinct_on_arrays(term, manager)) {
        return Meaning::defined;
    }
    if (!has_only_scalars_and_formulas(application, arithmetic)) {
        return suits_foreign_theories(term, arithmetic) ? Meaning::foreign : Meaning::unsupported;
    }
    if (arithmetic.is_numeral(term) || is_connective(term, manager) ||
        comparison_of(term, arithmetic) || !polynomial_operands(term, arithmetic).empty()) {
        return Meaning::polynomial;
    }
    if (is_uninterp(term) || arithmetic.is_div(term) || arithmetic.is_idiv(term) ||
        arithmetic.is_mod(term)) {
        return Meaning::free_function;
    }
    if (arithmetic.is_exp(term) || arithmetic.is_sin(term) || arithmetic.is_cos(term) ||
        is_app_of(term, arith_family_id, OP_PI)) {
        return Meaning::elementary;
    }
    if (has_real_definition(term, arithmetic) || arithmetic.is_to_int(term) ||
        arithmetic.is_rem(term) || is_transcendental(term)) {
        return Meaning::defined;
    }
    if (arithmetic.is_power(term)) {
        return Meaning::power;
    }
    if (manager.is_distinct(term)) {
        return Meaning::distinct;
    }
    const bool is_simplified = application->get_family_id() == manager.get_basic_family_id() ||
                               arithmetic.is_abs(term) || arithmetic.is_is_int(term) ||
                               is_app_of(term, arithmetic.get_family_id(), OP_IDIVIDES);
    return is_simplified ? Meaning::simplified : Meaning::unsupported;
}

bool has_real_definition(expr* term, const arith_util& arithmetic) {
    return arithmetic.get_manager().is_ite(term) || arithmetic.is_div(term) ||
           root_degree(term, arithmetic) || arithmetic.is_irrational_algebraic_numeral(term);
}

}  // namespace clause_nlsat

#include "tactic/terms/fragment.h"

#include <algorithm>

#include "ast/for_each_expr.h"
#include "tactic/evaluate/interpretation.h"

namespace clause_nlsat {
namespace {

bool is_scalar_or_formula(expr* term, const arith_util& arithmetic) {
    return arithmetic.get_manager().is_bool(term) || is_scalar(term->get_sort(), arithmetic);
}

bool has_only_scalars_and_formulas(app* term, const arith_util& arithmetic) {
    const auto is_ours = [&](expr* part) { return is_scalar_or_formula(part, arithmetic); };
    return is_ours(term) && std::all_of(term->begin(), term->end(), is_ours);
}

}  // namespace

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
    if (!has_only_scalars_and_formulas(application, arithmetic)) {
        return Meaning::unsupported;
    }
    if (arithmetic.is_numeral(term) || is_connective(term, manager) ||
        comparison_of(term, arithmetic) || !polynomial_operands(term, arithmetic).empty()) {
        return Meaning::polynomial;
    }
    if (is_uninterp(term) || arithmetic.is_div(term) || arithmetic.is_idiv(term) ||
        arithmetic.is_mod(term)) {
        return Meaning::free_function;
    }
    if (has_real_definition(term, arithmetic) || arithmetic.is_to_int(term) ||
        arithmetic.is_rem(term)) {
        return Meaning::defined;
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

Traits FragmentScan::add(expr* formula) {
    for_each_expr(*this, visited_, formula);
    return traits_;
}

void FragmentScan::operator()(var* bound) {
    varying_.mark(bound);
    traits_.is_supported &= arithmetic_.is_real(bound) || arithmetic_.get_manager().is_bool(bound);
}

void FragmentScan::operator()(quantifier* formula) {
    varying_.mark(formula);
    traits_.is_supported &= meaning_of(formula, arithmetic_) == Meaning::quantified;
}

void FragmentScan::operator()(app* term) {
    const auto varies = [&](expr* part) { return varying_.is_marked(part); };
    const auto varying_arguments = std::count_if(term->begin(), term->end(), varies);
    varying_.mark(term, varying_arguments > 0 || is_uninterp(term));
    traits_.is_nonlinear |= (arithmetic_.is_mul(term) && varying_arguments > 1) ||
                            (is_division(term, arithmetic_) && varies(term->get_arg(1))) ||
                            (arithmetic_.is_power(term) && varying_arguments > 0) ||
                            arithmetic_.is_irrational_algebraic_numeral(term);
    traits_.is_supported &= is_supported(term);
}

bool FragmentScan::is_supported(app* term) const {
    if (!is_scalar_or_formula(term, arithmetic_)) {
        return false;
    }
    // Simplification computes a constant exponent, and turns the power into others.
    if (arithmetic_.is_power(term)) {
        return !varying_.is_marked(term->get_arg(1));
    }
    const Meaning meaning = meaning_of(term, arithmetic_);
    if (is_ground(term)) {
        return meaning != Meaning::unsupported;
    }
    return meaning == Meaning::polynomial || meaning == Meaning::distinct ||
           has_real_definition(term, arithmetic_) ||
           (meaning == Meaning::simplified && !arithmetic_.is_is_int(term));
}

}  // namespace clause_nlsat

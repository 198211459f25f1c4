#include "tactic/terms/traits.h"

#include <algorithm>

#include "ast/for_each_expr.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/fragment.h"

namespace clause_nlsat {
namespace {

bool is_word_division(app* term, const bv_util& words) {
    return words.is_bv_udiv(term) || words.is_bv_urem(term) || words.is_bv_sdiv(term) ||
           words.is_bv_srem(term) || words.is_bv_smod(term) || words.is_bv_udivi(term) ||
           words.is_bv_uremi(term) || words.is_bv_sdivi(term) || words.is_bv_sremi(term) ||
           words.is_bv_smodi(term);
}

bool is_general_power(app* term, const arith_util& arithmetic) {
    rational exponent;
    return arithmetic.is_power(term) &&
           !(arithmetic.is_extended_numeral(term->get_arg(1), exponent) && exponent.is_unsigned());
}

}  // namespace

Traits TraitScan::add(expr* formula) {
    for (pending_ = {formula}; !pending_.empty();) {
        expr* root = pending_.back();
        pending_.pop_back();
        for_each_expr(*this, visited_, root);
    }
    return traits_;
}

Traits TraitScan::add(std::span<expr* const> formulas) {
    for (expr* formula : formulas) {
        add(formula);
    }
    return traits_;
}

void TraitScan::operator()(quantifier* formula) {
    varying_.mark(formula);
    traits_.has_work_for_smt_core = true;
}

void TraitScan::operator()(app* term) {
    const auto varies = [&](expr* part) { return varying_.is_marked(part); };
    const auto varying_arguments = std::count_if(term->begin(), term->end(), varies);
    varying_.mark(term, varying_arguments > 0 || is_uninterp(term));
    traits_.has_products |= (arithmetic_.is_mul(term) && varying_arguments > 1) ||
                            (is_division(term, arithmetic_) && varies(term->get_arg(1))) ||
                            (arithmetic_.is_power(term) && varying_arguments > 0) ||
                            arithmetic_.is_irrational_algebraic_numeral(term) ||
                            is_transcendental(term);
    traits_.has_elementary_functions |=
        is_transcendental(term) || is_general_power(term, arithmetic_);
    traits_.has_partial_functions |= is_partial(term);
    traits_.has_word_products |= (words_.is_bv_mul(term) && varying_arguments > 1) ||
                                 (is_word_division(term, words_) && varies(term->get_arg(1)));
    traits_.converts_words |= words_.is_ubv2int(term) || words_.is_int2bv(term) ||
                              is_app_of(term, words_.get_family_id(), OP_SBV2INT);
    traits_.has_work_for_smt_core |=
        !is_scalar_or_formula(term, arithmetic_) || (is_uninterp(term) && term->get_num_args() > 0);
    if (expr* body = recursive_body(term->get_decl(), definitions_)) {
        traits_.has_recursion = true;
        pending_.push_back(body);
    }
    for (const parameter& index : term->get_decl()->parameters()) {
        if (index.is_ast() && is_func_decl(index.get_ast())) {
            add_application_of(to_func_decl(index.get_ast()));
        }
    }
}

void TraitScan::add_application_of(func_decl* function) {
    ast_manager& manager = applications_.get_manager();
    expr_ref_vector arguments(manager);
    for (sort* type : *function) {
        arguments.push_back(manager.mk_var(arguments.size(), type));
    }
    applications_.push_back(manager.mk_app(function, arguments));
    pending_.push_back(applications_.back());
}

}  // namespace clause_nlsat

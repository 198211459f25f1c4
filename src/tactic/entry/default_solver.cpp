// The hook behind `clause_nlsat.as_default`, which the patched combined solver calls on each check.

#include "ast/for_each_expr.h"
#include "solver/solver.h"
#include "solver/tactic2solver.h"
#include "tactic/entry/clause_nlsat_tactic.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/host/parameters.h"
#include "tactic/terms/operators.h"
#include "util/gparams.h"

namespace clause_nlsat {
namespace {

/// Finds out whether formulas are nonlinear, and within what the tactic decides. They are not
/// simplified yet.
class FragmentCheck {
public:
    explicit FragmentCheck(ast_manager& manager) : manager_(manager), arithmetic_(manager) {}

    bool is_ours() const { return is_nonlinear_ && is_supported_; }

    void operator()(var* bound) {
        varying_.mark(bound);
        is_supported_ = is_supported_ && (arithmetic_.is_real(bound) || manager_.is_bool(bound));
    }

    void operator()(quantifier* formula) {
        varying_.mark(formula);
        is_supported_ = is_supported_ && !is_lambda(formula);
    }

    /// Gets each term after its arguments.
    void operator()(app* term) {
        const auto varies = [&](expr* part) { return varying_.is_marked(part); };
        const auto varying_arguments = std::count_if(term->begin(), term->end(), varies);
        varying_.mark(term, varying_arguments > 0 || is_uninterp(term));
        is_nonlinear_ = is_nonlinear_ || (arithmetic_.is_mul(term) && varying_arguments > 1) ||
                        (is_division(term, arithmetic_) && varies(term->get_arg(1))) ||
                        (arithmetic_.is_power(term) && varying_arguments > 0) ||
                        arithmetic_.is_irrational_algebraic_numeral(term);
        is_supported_ = is_supported_ && is_supported(term);
    }

private:
    bool is_supported(app* term) const {
        if (!manager_.is_bool(term) && !is_scalar(term->get_sort(), arithmetic_)) {
            return false;
        }
        const bool is_integral = arithmetic_.is_to_int(term) || arithmetic_.is_is_int(term);
        if (!is_ground(term) && (is_uninterp(term) || is_integral)) {
            return false;
        }
        if (arithmetic_.is_power(term)) {
            return !varying_.is_marked(term->get_arg(1));
        }
        const bool is_rewritten = arithmetic_.is_abs(term) || arithmetic_.is_is_int(term) ||
                                  is_app_of(term, arithmetic_.get_family_id(), OP_IDIVIDES);
        return is_rewritten || term->get_family_id() == manager_.get_basic_family_id() ||
               arithmetic_.is_numeral(term) || comparison_of(term, arithmetic_) ||
               !polynomial_operands(term, arithmetic_).empty() ||
               meaning_of(term, arithmetic_) != Meaning::unsupported;
    }

    ast_manager& manager_;
    arith_util arithmetic_;
    expr_mark varying_;
    bool is_nonlinear_ = false;
    bool is_supported_ = true;
};

}  // namespace
}  // namespace clause_nlsat

solver* clause_nlsat_default_solver(solver& source, unsigned num_assumptions,
                                    expr* const* assumptions) {
    ast_manager& manager = source.get_manager();
    const params_ref& parameters = source.get_params();
    if (manager.proofs_enabled() ||
        !parameters.get_bool("as_default", gparams::get_module(clause_nlsat::module_name), false)) {
        return nullptr;
    }
    // After an undecided check, the source shows its preprocessed assertions until it changes.
    source.push();
    source.pop(1);
    const expr_ref_vector assertions = source.get_assertions();
    expr_ref_vector formulas(assertions);
    formulas.append(num_assumptions, assumptions);
    clause_nlsat::FragmentCheck fragment(manager);
    expr_mark visited;
    for (expr* formula : formulas) {
        for_each_expr(fragment, visited, formula);
    }
    if (!fragment.is_ours()) {
        return nullptr;
    }
    const bool needs_core = num_assumptions + source.get_num_assumptions() > 0;
    solver* ours =
        mk_tactic2solver(manager, clause_nlsat::mk_clause_nlsat_tactic(manager, parameters),
                         parameters, false, true, needs_core);
    ours->assert_expr(assertions);
    // The assertions have the form `name => formula` already. This makes the names assumptions.
    for (unsigned i = 0; i < source.get_num_assumptions(); ++i) {
        ours->assert_expr(manager.mk_true(), source.get_assumption(i));
    }
    return ours;
}

// What the patched Z3 calls for a check with objectives.

#include "ast/scoped_proof.h"
#include "nlsat_ext/schedule/solver.h"
#include "nlsat_ext/support/rounding.h"
#include "opt/opt_context.h"
#include "opt/opt_params.hpp"
#include "tactic/optimise/optimisation.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/traits.h"
#include "util/warning.h"

namespace {

using clause_nlsat::as_span;

/// What the soft constraints that fail weigh together.
expr_ref penalty_for(const expr_ref_vector& soft, const vector<rational>& weights) {
    ast_manager& manager = soft.m();
    arith_util arithmetic(manager);
    expr_ref_vector summands(manager);
    summands.push_back(arithmetic.mk_real(0));
    for (unsigned i = 0; i < soft.size(); ++i) {
        summands.push_back(
            manager.mk_ite(soft[i], summands.get(0), arithmetic.mk_real(weights[i])));
    }
    return {arithmetic.mk_add(summands), manager};
}

bool is_nonlinear_arithmetic(std::span<const clause_nlsat::Objective> objectives,
                             const expr_ref_vector& assertions,
                             const expr_ref_vector& assumptions) {
    clause_nlsat::TraitScan scan(assertions.m());
    for (const clause_nlsat::Objective& objective : objectives) {
        scan.add(objective.term);
    }
    scan.add(as_span(assertions));
    const clause_nlsat::Traits traits = scan.add(as_span(assumptions));
    return traits.is_nonlinear() && !traits.has_work_for_smt_core && !traits.has_recursion;
}

bool names_our_tactic(const sexpr& strategy) {
    return strategy.is_composite()
               ? std::ranges::any_of(
                     std::span(strategy.get_children(), strategy.get_num_children()),
                     [](const sexpr* part) { return names_our_tactic(*part); })
               : strategy.is_symbol() && strategy.get_symbol() == "clause-nlsat";
}

}  // namespace

/// Returns false if the check stays with Z3.
bool opt::context::clause_nlsat_optimize(const expr_ref_vector& asms, lbool& result) {
    m_clause_nlsat_bounds.clear();
    m_clause_nlsat_statistics.reset();
    const symbol priority = opt_params(m_params).priority();
    if (m_objectives.empty() || priority == "pareto" || m_incremental ||
        !clause_nlsat::is_default_in(m_params)) {
        return false;
    }
    std::vector<clause_nlsat::Objective> objectives;
    for (const objective& each : m_objectives) {
        objectives.push_back({each.m_type == O_MAXSMT ? penalty_for(each.m_terms, each.m_weights)
                                                      : expr_ref(each.m_term, m),
                              each.m_type != O_MAXIMIZE});
    }
    if (!is_nonlinear_arithmetic(objectives, m_hard_constraints, asms)) {
        return false;
    }
    m_clause_nlsat_bounds.assign(objectives.size(),
                                 std::pair(objective_value(m, -inf_eps::infinity()),
                                           objective_value(m, inf_eps::infinity())));
    m_model_converter = nullptr;
    m_labels.reset();

    std::vector<model_ref> models(objectives.size());
    const auto on_model = [&](size_t position, const model_ref& best) {
        models[position] = best->copy();
        set_model(models[position]);
    };
    const auto on_bounds = [&](size_t position, const objective_value& lower,
                               const objective_value& upper) {
        m_clause_nlsat_bounds[position] = {lower, upper};
        IF_VERBOSE(1, verbose_stream()
                          << "(clause-nlsat :objective " << position + 1 << " :lower "
                          << lower.to_expr() << " :upper " << upper.to_expr() << ")\n");
    };
    const nlsat_ext::StandardRounding rounding;
    const scoped_no_proof without_proofs(m);
    params_ref parameters = m_params;
    // Z3's optimiser sets that for itself.
    parameters.reset("elim_to_real");
    clause_nlsat::Optimisation optimisation(m, parameters, {on_model, on_bounds});
    const bool is_box = priority == "box" && objectives.size() > 1;
    const clause_nlsat::Outcome outcome = optimisation.run(
        as_span(m_hard_constraints), as_span(asms), objectives,
        is_box ? clause_nlsat::Priority::box : clause_nlsat::Priority::lexicographic);
    // With the search among the engines, only an operator such as sin makes us incomplete.
    if (nlsat_ext::is_incompleteness(outcome.reason) &&
        clause_nlsat::read_settings(parameters).options.allows_search()) {
        warning_msg("clause-nlsat leaves the objectives to Z3, whose optimum may be wrong: %s",
                    outcome.reason.c_str());
        m_clause_nlsat_bounds.clear();
        clear_state();
        return false;
    }
    optimisation.collect_statistics(m_clause_nlsat_statistics);
    result = outcome.status;
    m_core.append(outcome.core.size(), outcome.core.data());
    if (result == l_undef) {
        // Of Z3's places for a reason, only this one owns its text and is cleared for each check.
        m_pareto_unknown = outcome.reason;
    } else if (result == l_true && is_box) {
        // Each further check shows the model of the next objective.
        for (const model_ref& each : models) {
            m_box_models.push_back(each.get());
        }
        m_box_index = 1;
        m_model = models.front();
    }
    return true;
}

/// A tactic gets only the assertions.
void clause_nlsat_warn_of_objectives(cmd_context& script, const sexpr& strategy) {
    if (script.get_opt() != nullptr && !script.get_opt()->empty() && names_our_tactic(strategy)) {
        warning_msg(
            "check-sat-using ignores objectives, so a model need not be optimal; to optimise, use "
            "(check-sat) with clause_nlsat.as_default=true");
    }
}

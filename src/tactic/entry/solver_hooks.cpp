// What the patched Z3 calls to get our solver, and to learn when a check is for it.

#include "solver/combined_solver.h"
#include "solver/solver2tactic.h"
#include "solver/tactic2solver.h"
#include "tactic/entry/clause_nlsat_tactic.h"
#include "tactic/entry/incremental_solver.h"
#include "tactic/terms/bottom_up.h"

using clause_nlsat::IncrementalSolver;
using clause_nlsat::is_default_in;

namespace {

constexpr const char* is_users_smt_parameter = "clause_nlsat_is_users_smt";

params_ref for_simple_solver(const params_ref& parameters, const symbol& logic) {
    params_ref result = parameters;
    result.set_bool(clause_nlsat::is_simple_parameter, true);
    result.set_sym(clause_nlsat::logic_parameter, logic);
    return result;
}

}  // namespace

solver* clause_nlsat_solver(ast_manager& manager, const params_ref& parameters) {
    return alloc(IncrementalSolver, manager, parameters, true);
}

/// Null for any other tactic.
solver* clause_nlsat_solver_for(tactic& source, ast_manager& manager,
                                const params_ref& parameters) {
    return clause_nlsat::is_clause_nlsat_tactic(source)
               ? alloc(IncrementalSolver, manager, parameters, false)
               : nullptr;
}

/// Only a combined solver offers us its checks. Its first part then just lists the assertions.
solver* clause_nlsat_simple_solver(solver* own, const params_ref& parameters, const symbol& logic) {
    if (!is_default_in(parameters)) {
        return own;
    }
    return mk_combined_solver(mk_tactic2solver(own->get_manager(), mk_skip_tactic(), parameters),
                              own, for_simple_solver(parameters, logic));
}

params_ref clause_nlsat_mark_users_smt(const params_ref& parameters) {
    params_ref result = parameters;
    result.set_bool(is_users_smt_parameter, true);
    return result;
}

/// For the `smt` tactic. Like that, it fails on a goal that it does not decide.
bool clause_nlsat_takes_goal(const goal_ref& subject, goal_ref_buffer& result,
                             const params_ref& parameters, const symbol& logic,
                             statistics& counts) {
    if (!parameters.get_bool(is_users_smt_parameter, false) || !is_default_in(parameters)) {
        return false;
    }
    ast_manager& manager = subject->m();
    expr_ref_vector formulas(manager);
    subject->get_formulas(formulas);
    if (subject->prec() != goal::PRECISE ||
        !clause_nlsat::TraitScan(manager).add(clause_nlsat::as_span(formulas)).is_nonlinear()) {
        return false;
    }
    tactic_ref ours =
        mk_solver2tactic(clause_nlsat_solver(manager, for_simple_solver(parameters, logic)));
    const on_scope_exit report([&] { ours->collect_statistics(counts); });
    const goal_ref copy = alloc(goal, *subject);
    goal_ref_buffer decided;
    (*ours)(copy, decided);
    if (copy->is_decided()) {
        copy->copy_to(*subject.get());
    } else if (parameters.get_bool("fail_if_inconclusive", true)) {
        throw tactic_exception("smt tactic failed to show goal to be sat/unsat " +
                               copy->get_reason_unknown());
    }
    result.push_back(subject.get());
    return true;
}

// In the following, `ours` comes from `clause_nlsat_solver`.

bool clause_nlsat_takes_check(solver& ours, unsigned num_assumptions, expr* const* assumptions) {
    return is_default_in(ours.get_params()) && static_cast<IncrementalSolver&>(ours)
                                                   .traits_with({assumptions, num_assumptions})
                                                   .is_nonlinear();
}

bool clause_nlsat_tracks(solver& ours, expr* name) {
    return static_cast<IncrementalSolver&>(ours).tracks(name);
}

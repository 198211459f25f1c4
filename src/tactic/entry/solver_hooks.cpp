// What the patched Z3 calls to get our solver, and to learn when a plain check is for it.

#include "tactic/entry/clause_nlsat_tactic.h"
#include "tactic/entry/incremental_solver.h"
#include "util/gparams.h"

using clause_nlsat::IncrementalSolver;

solver* clause_nlsat_solver(ast_manager& manager, const params_ref& parameters) {
    return alloc(IncrementalSolver, manager, parameters);
}

/// Null for any other tactic.
solver* clause_nlsat_solver_for(tactic& source, ast_manager& manager,
                                const params_ref& parameters) {
    return clause_nlsat::is_clause_nlsat_tactic(source) && !manager.proofs_enabled()
               ? clause_nlsat_solver(manager, parameters)
               : nullptr;
}

// In the following, `ours` comes from `clause_nlsat_solver`.

bool clause_nlsat_is_default(solver& ours) {
    return !ours.get_manager().proofs_enabled() &&
           ours.get_params().get_bool("as_default", gparams::get_module(clause_nlsat::module_name),
                                      false);
}

bool clause_nlsat_takes_check(solver& ours, unsigned num_assumptions, expr* const* assumptions) {
    return clause_nlsat_is_default(ours) &&
           static_cast<IncrementalSolver&>(ours).suits({assumptions, num_assumptions});
}

bool clause_nlsat_tracks(solver& ours, expr* name) {
    return static_cast<IncrementalSolver&>(ours).tracks(name);
}

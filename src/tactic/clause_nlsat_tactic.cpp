#include "tactic/clause_nlsat_tactic.h"

#include "tactic/arith/purify_arith_tactic.h"
#include "tactic/core/elim_term_ite_tactic.h"
#include "tactic/core/elim_uncnstr_tactic.h"
#include "tactic/core/propagate_values_tactic.h"
#include "tactic/core/simplify_tactic.h"
#include "tactic/core/solve_eqs_tactic.h"
#include "tactic/core/tseitin_cnf_tactic.h"
#include "tactic/engine_tactic.h"
#include "tactic/tactical.h"
#include "tactic/to_clauses_tactic.h"

namespace clause_nlsat {
namespace {

/// Leaves only `or`, `not`, `ite` and `=` as connectives, which the conversion to clauses needs.
tactic* simplify(ast_manager& manager, const params_ref& parameters) {
    params_ref forced;
    forced.set_bool("elim_and", true);
    forced.set_bool("blast_distinct", true);
    return using_params(mk_simplify_tactic(manager, parameters), forced);
}

/// Replaces division and roots by variables and constraints. Z3 still adds the clauses that make
/// division by zero a function; `complete` would only add terms that the engine cannot read.
tactic* purify(ast_manager& manager, const params_ref& parameters) {
    params_ref forced;
    forced.set_bool("complete", false);
    return using_params(mk_purify_arith_tactic(manager, parameters), forced);
}

}  // namespace

tactic* mk_clause_nlsat_tactic(ast_manager& manager, const params_ref& parameters) {
    tactic* to_polynomials = and_then(
        simplify(manager, parameters), purify(manager, parameters),
        mk_propagate_values_tactic(manager, parameters), mk_solve_eqs_tactic(manager, parameters),
        mk_elim_uncnstr_tactic(manager, parameters), mk_elim_term_ite_tactic(manager, parameters),
        purify(manager, parameters));
    tactic* to_clauses =
        and_then(simplify(manager, parameters),
                 mk_to_clauses_tactic(and_then(mk_tseitin_cnf_core_tactic(manager, parameters),
                                               simplify(manager, parameters))));
    return and_then(to_polynomials, to_clauses, mk_engine_tactic(parameters));
}

}  // namespace clause_nlsat

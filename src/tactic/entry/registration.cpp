// The names under which Z3 knows us.

#include "nlsat_ext/support/version.h"
#include "tactic/entry/clause_nlsat_tactic.h"
#include "tactic/entry/clause_qe_tactic.h"
#include "tactic/host/parameters.h"
#include "util/gparams.h"

Z3_ADD_TACTIC(clause_nlsat, "clause-nlsat",
              "solve nonlinear arithmetic by nlsat with clause-level feasible sets.",
              clause_nlsat::mk_clause_nlsat_tactic(m, p));

Z3_ADD_TACTIC(
    clause_qe, "clause-qe",
    "eliminate real quantifiers by virtual substitution and CAD, and minimise the result.",
    clause_nlsat::mk_clause_qe_tactic(m, p));

Z3_REGISTER_MODULE_PARAMS(clause_nlsat, clause_nlsat::module_name, clause_nlsat::describe_options,
                          "nonlinear arithmetic solver with clause-level feasible sets");

/// The patched Z3 calls this, which keeps the registrations above in every link.
void clause_nlsat_link_registrations() {}

/// The patched Z3 calls this for `(get-info :clause-nlsat-version)`.
const char* clause_nlsat_version() {
    return nlsat_ext::version();
}

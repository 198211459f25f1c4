#pragma once

#include "tactic/tactic.h"

namespace clause_nlsat {

/// Z3's generic preprocessing, then our engine.
tactic* mk_clause_nlsat_tactic(ast_manager& manager, const params_ref& parameters);
/// False for a combination that contains it.
bool is_clause_nlsat_tactic(const tactic& candidate);

}  // namespace clause_nlsat

#pragma once

#include "tactic/tactic.h"

namespace clause_nlsat {

/// Z3's generic preprocessing, then our engine.
tactic* mk_clause_nlsat_tactic(ast_manager& manager, const params_ref& parameters);

}  // namespace clause_nlsat

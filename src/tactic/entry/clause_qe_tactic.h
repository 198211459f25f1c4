#pragma once

#include "tactic/tactic.h"

namespace clause_nlsat {

/// Replaces a goal by a short equivalent one without quantifiers.
tactic* mk_clause_qe_tactic(ast_manager& manager, const params_ref& parameters);

}  // namespace clause_nlsat

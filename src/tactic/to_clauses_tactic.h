#pragma once

#include "tactic/tactic.h"

namespace clause_nlsat {

/// Runs `conversion`, which it owns and which yields one goal, on all assertions but the nested
/// univariate ones. Those stay as they are, for the translation to turn into clauses.
tactic* mk_to_clauses_tactic(tactic* conversion);

}  // namespace clause_nlsat

#pragma once

#include "tactic/tactic.h"

namespace clause_nlsat {

/// Runs the engine on a goal in clause form.
tactic* mk_engine_tactic(const params_ref& parameters);

}  // namespace clause_nlsat

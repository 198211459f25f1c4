#pragma once

#include "nlsat_ext/support/budget.h"
#include "tactic/goal.h"
#include "tactic/host/parameters.h"

namespace clause_nlsat {

/// Eliminating a variable puts its equation into the core of all that mentions it, needed or not.
/// This tries for a while to refute the core's assertions in `source`, as they were before.
void shrink_core(goal& refuted, const goal& source, const Settings& settings,
                 nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

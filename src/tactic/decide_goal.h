#pragma once

#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/statistics.h"
#include "tactic/goal.h"
#include "tactic/model_translation.h"
#include "tactic/parameters.h"

namespace clause_nlsat {

/// Runs the engine on a simplified goal. A satisfiable goal is emptied, and its model returned; an
/// unsatisfiable one becomes `false`, with its core. Otherwise the goal stays as it is, and this
/// throws `nlsat_ext::GiveUp` with the reason.
ExactModel decide_goal(goal& target, const Settings& settings, nlsat_ext::Budget& budget,
                       nlsat_ext::Statistics& statistics);

/// Eliminating a variable puts its equation into the core of all that mentions it, needed or not.
/// This tries for a while to refute the core's assertions in `source`, as they were before.
void shrink_core(goal& refuted, const goal& source, const Settings& settings,
                 nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

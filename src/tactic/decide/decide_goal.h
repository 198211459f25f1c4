#pragma once

#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/statistics.h"
#include "tactic/goal.h"
#include "tactic/host/parameters.h"
#include "tactic/translate/model_translation.h"

namespace clause_nlsat {

/// Runs the engine on a simplified goal. A satisfiable goal is emptied, and its model returned; an
/// unsatisfiable one becomes `false`, with its core. Otherwise the goal stays as it is, and this
/// throws `nlsat_ext::GiveUp` with the reason.
ExactModel decide_goal(goal& target, const Settings& settings, nlsat_ext::Budget& budget,
                       nlsat_ext::Statistics& statistics);

}  // namespace clause_nlsat

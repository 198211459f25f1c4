#pragma once

#include "model/model.h"
#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/statistics.h"
#include "tactic/goal.h"
#include "tactic/host/parameters.h"
#include "tactic/numerals/numerals.h"

namespace clause_nlsat {

/// What all work on one goal shares.
struct Job {
    const Settings& settings;
    nlsat_ext::Budget& budget;
    nlsat_ext::Statistics& statistics;
    Numerals& numerals;
};

/// Runs the engine on a simplified goal. A satisfiable goal is emptied, and its model returned; an
/// unsatisfiable one becomes `false`, with its core, and has no model. Otherwise the goal stays as
/// it is, and this throws `nlsat_ext::GiveUp` with the reason.
model_ref decide_goal(goal& subject, const Job& job);

}  // namespace clause_nlsat

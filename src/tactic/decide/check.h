#pragma once

#include <span>

#include "tactic/decide/job.h"
#include "tactic/preprocess/preprocessing.h"

namespace clause_nlsat {

/// A goal, with all that a check of it needs. The references outlive the check.
struct Task {
    goal_ref subject;
    /// Its formulas as the user gave them.
    std::span<expr* const> original;
    Preprocessing& preprocessing;
    Job job;
};

/// One check of a goal from scratch, which can be paused.
///
/// In the end the goal is empty and has the model as its converter, or is `false` with its core. A
/// model has passed the final check. If this throws, as it does with `nlsat_ext::GiveUp` for
/// `unknown`, the goal has the models it had.
class Check {
public:
    virtual ~Check() = default;

    /// Goes on for about this many ticks. Returns whether the goal is decided.
    virtual bool advance(nlsat_ext::Ticks ticks) = 0;
    /// Then: null for an unsatisfiable goal.
    virtual model* found() const = 0;
};

}  // namespace clause_nlsat

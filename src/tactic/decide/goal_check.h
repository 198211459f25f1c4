#pragma once

#include <optional>

#include "tactic/decide/check.h"
#include "tactic/decide/decide_goal.h"

namespace clause_nlsat {

/// The check in which the engine leads: preprocessing, the refinement loop, and the final check.
class GoalCheck : public Check {
public:
    /// The goal is simplified.
    explicit GoalCheck(const Task& task);

    bool advance(nlsat_ext::Ticks ticks) override;
    model* found() const override { return decision_->found(); }

private:
    void begin(ReducedGoal copy);
    void conclude();
    void complete(model& values);

    Task task_;
    Numerals numerals_;
    /// Variables are eliminated in a copy. Z3 would make a false model for an undecided goal out of
    /// their definitions.
    ReducedGoal copy_;
    std::optional<GoalDecision> decision_;
    /// After a model that was not confirmed, there is one more attempt with all variables.
    bool is_last_attempt_ = false;
};

}  // namespace clause_nlsat

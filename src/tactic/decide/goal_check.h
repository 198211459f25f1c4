#pragma once

#include <optional>

#include "tactic/decide/decide_goal.h"
#include "tactic/preprocess/preprocessing.h"

namespace clause_nlsat {

/// One check of a goal from scratch: preprocessing, the engine, and the final check of a model.
///
/// In the end the goal is empty and has the model as its converter, or is `false` with its core. If
/// this throws, as it does with `nlsat_ext::GiveUp` for `unknown`, the goal has the models it had.
class GoalCheck {
public:
    /// `original` has the formulas of the goal as the user gave them.
    GoalCheck(goal_ref subject, std::span<expr* const> original, Preprocessing& preprocessing,
              const Job& job);

    /// Goes on for about this many ticks. Returns whether the goal is decided.
    bool advance(nlsat_ext::Ticks ticks);
    /// Then: null for an unsatisfiable goal.
    model* found() const { return decision_->found(); }

private:
    void begin(ReducedGoal copy);
    void conclude();
    void complete(model& values);

    goal_ref subject_;
    std::span<expr* const> original_;
    Preprocessing& preprocessing_;
    Job job_;
    Numerals numerals_;
    /// Variables are eliminated in a copy. Z3 would make a false model for an undecided goal out of
    /// their definitions.
    ReducedGoal copy_;
    std::optional<GoalDecision> decision_;
    /// After a model that was not confirmed, there is one more attempt with all variables.
    bool is_last_attempt_ = false;
};

}  // namespace clause_nlsat

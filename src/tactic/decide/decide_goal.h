#pragma once

#include <optional>

#include "tactic/decide/refinement.h"
#include "tactic/goal.h"
#include "tactic/numerals/numerals.h"

namespace clause_nlsat {

/// Runs the engine on a simplified goal. A satisfiable goal is emptied; an unsatisfiable one
/// becomes `false`, with its core. Otherwise the goal stays as it is, and `nlsat_ext::GiveUp` has
/// the reason.
class GoalDecision {
public:
    GoalDecision(goal& subject, Numerals& numerals, const Job& job);

    /// Goes on for about this many ticks. Returns whether the goal is decided.
    bool advance(nlsat_ext::Ticks ticks);
    /// Then: null for an unsatisfiable goal.
    model* found() const { return found_.get(); }

private:
    goal& subject_;
    Numerals& numerals_;
    Job job_;
    std::optional<Refinement> refinement_;
    model_ref found_;
};

/// Makes `subject` false, with the dependencies of these formulas of `source` as its core.
void refute(goal& subject, const goal& source, std::span<const unsigned> positions);

/// Empties `subject`, and makes the model its converter.
void satisfy(goal& subject, model& values);

/// Adds a formula that depends on the name, or with null on nothing.
void assert_named(goal& subject, expr* formula, expr* name);

/// The leaves of a dependency, each once, in an order that does not depend on addresses.
std::vector<expr*> names_in(expr_dependency* dependencies, ast_manager& manager);

/// A whole `GoalDecision` at once.
model_ref decide_goal(goal& subject, Numerals& numerals, const Job& job);

}  // namespace clause_nlsat

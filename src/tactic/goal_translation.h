#pragma once

#include "nlsat_ext/formula/problem.h"
#include "nlsat_ext/support/budget.h"
#include "tactic/goal.h"

namespace clause_nlsat {

/// A goal as the engine sees it. A term or formula outside polynomial arithmetic becomes a
/// variable, and an integer a real: every model of the goal is one of the problem, not conversely.
struct Translation {
    explicit Translation(ast_manager& manager) : reals(manager), booleans(manager) {}

    nlsat_ext::Problem problem;
    /// The term that each real variable stands for.
    expr_ref_vector reals;
    /// The formula that each plain Boolean variable stands for; null for the other numbers.
    expr_ref_vector booleans;
};

/// Requires a goal of clauses and nested univariate formulas.
Translation translate_goal(const goal& source, nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

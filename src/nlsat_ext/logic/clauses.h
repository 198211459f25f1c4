#pragma once

#include <span>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// Adds clauses that say the formula, which has no quantifier.
void require(const Formula& formula, const Origin& origin, Problem& problem, Budget& budget);

/// A problem that has a model at just those points that satisfy all the formulas. They have no
/// quantifier, and each gives its position as a label. Variables keep their numbers.
Problem problem_of(std::span<const Formula> formulas, std::span<const Domain> domains,
                   Budget& budget);

}  // namespace nlsat_ext

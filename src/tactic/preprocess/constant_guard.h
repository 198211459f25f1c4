#pragma once

#include "nlsat_ext/support/budget.h"
#include "tactic/goal.h"

namespace clause_nlsat {

/// Z3's rewriter multiplies numbers in quadratic time and without a pause, and a few nested powers
/// make them of any size. This computes them first, also through equations that define a constant,
/// and throws `nlsat_ext::GiveUp` if one passes the size limit.
void guard_constants(const goal& source, nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

#pragma once

#include "nlsat_ext/support/budget.h"
#include "tactic/goal.h"

namespace clause_nlsat {

/// Z3's rewriter flattens sums and products one level at a time. That is quadratic for a deep sum,
/// and exponential for repeated squaring. This flattens deep sums in one pass, and throws
/// `nlsat_ext::GiveUp` if a product would pass the degree limit.
void guard_rewriter(goal& subject, nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

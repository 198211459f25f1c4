#pragma once

#include "nlsat_ext/support/budget.h"
#include "tactic/goal.h"

namespace clause_nlsat {

/// Z3's rewriter flattens sums and products one level at a time. That is quadratic for a deep sum,
/// and exponential for repeated squaring. This flattens deep sums in one pass, and throws
/// `nlsat_ext::GiveUp` if a product would pass the degree limit.
void guard_rewriter(goal& target, nlsat_ext::Budget& budget);

/// Whether an equation has so many summands that solving it for each would take long.
bool has_long_equation(const goal& source);

/// Whether flattening a level at a time could take long.
bool is_deep(const goal& source);

}  // namespace clause_nlsat

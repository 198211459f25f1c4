#pragma once

#include "nlsat_ext/algebraic/point.h"
#include "nlsat_ext/logic/candidates.h"

namespace nlsat_ext {

/// A formula without `var` that, where the candidate's guard holds, says that the formula holds at
/// the candidate. Atoms may have any degree.
Formula substituted(const Formula& formula, NumVar var, const Candidate& candidate,
                    PolyCache& polys);

/// The formula with the values that the point has. A variable with an irrational one stays, and a
/// conjunct gives it that value.
Formula at_values(Formula formula, const Point& point, PolyCache& polys);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/engines/identities/method.h"

namespace nlsat_ext {

/// Branch and prune with Bernstein forms. It cuts simplices and boxes in two, until on each part
/// the coefficients of some statement all have the wrong sign. The cuts go through simple points,
/// so the case of equality in an inequality tends to become a vertex, where it does no harm. Null
/// if no statement is nonlinear.
std::unique_ptr<Method> by_subdivision(Case known);

}  // namespace nlsat_ext

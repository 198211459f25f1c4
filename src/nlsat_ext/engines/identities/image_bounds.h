#pragma once

#include "nlsat_ext/engines/identities/equations.h"

namespace nlsat_ext {

/// Bounds on the variable that a linear pivot defines, if its other variables have bounds on both
/// sides. A grid proposes them, and subdivision proves them. They are often the best possible,
/// where interval arithmetic would lose a little at each step.
Statements image_bounds(const Pivot& definition, const Case& known);

}  // namespace nlsat_ext

#pragma once

#include <vector>

#include "nlsat_ext/poly/univariate.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// Divides the rational roots out of a square-free polynomial, and returns them in no particular
/// order. It lifts roots modulo a prime, which unlike factoring can be interrupted.
std::vector<Rational> remove_rational_roots(Univariate& polynomial, Budget& budget);

}  // namespace nlsat_ext

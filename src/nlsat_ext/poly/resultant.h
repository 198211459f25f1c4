#pragma once

#include "nlsat_ext/poly/polynomial.h"

// Each input goes to the method that suits it: a determinant for low degrees, evaluation for high
// degrees with few parameters, and else the subresultant chain.

namespace nlsat_ext {

/// Of polynomials of positive degree in `var`.
Polynomial resultant(const Polynomial& a, const Polynomial& b, NumVar var, Budget& budget);

/// The degree in `var` is at least 2.
Polynomial discriminant(const Polynomial& polynomial, NumVar var, Budget& budget);

}  // namespace nlsat_ext

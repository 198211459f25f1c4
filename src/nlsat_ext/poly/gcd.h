#pragma once

#include "nlsat_ext/poly/polynomial.h"

// Small operands go to FLINT, which cannot be interrupted. Large ones take steps that can.

namespace nlsat_ext {

/// Primitive, with a positive leading sign. At least one operand is not zero.
Polynomial gcd(const Polynomial& a, const Polynomial& b, Budget& budget);
Univariate gcd(const Univariate& a, const Univariate& b, Budget& budget);

/// The way that large operands take: by subresultants, one variable after another.
Polynomial gcd_in_steps(const Polynomial& a, const Polynomial& b, Budget& budget);

}  // namespace nlsat_ext

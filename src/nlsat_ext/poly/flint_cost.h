#pragma once

#include "nlsat_ext/poly/polynomial.h"

// Estimates of FLINT's time. It cannot be interrupted, so it gets only what is estimated as short.

namespace nlsat_ext {

/// The most that one call may cost: a few hundredths of a second.
inline constexpr Ticks max_flint_ticks = 3'000'000;

/// One operand's share in a greatest common divisor, or the cost of its square-free factors.
Ticks flint_gcd_ticks(const Polynomial& polynomial);
Ticks flint_gcd_ticks(const Univariate& polynomial);

Ticks flint_factor_ticks(const Polynomial& polynomial);
Ticks flint_factor_ticks(const Univariate& polynomial);

}  // namespace nlsat_ext

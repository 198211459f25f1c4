#pragma once

#include "nlsat_ext/algebraic/point.h"
#include "nlsat_ext/algebraic/root_isolation.h"

namespace nlsat_ext {

/// The roots and signs in `var` of a polynomial whose other variables have their values at the
/// point. The value of `var` itself, if any, is ignored.
SignTable roots_at(const Polynomial& polynomial, NumVar var, const Point& point, Budget& budget);

/// The value of numerator / denominator at the point.
Algebraic value_at(const Polynomial& numerator, const Integer& denominator, const Point& point,
                   Budget& budget);

Algebraic negated(const Algebraic& value, Budget& budget);

}  // namespace nlsat_ext

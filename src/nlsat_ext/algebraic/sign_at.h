#pragma once

#include <optional>

#include "nlsat_ext/algebraic/point.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// The exact sign. The point has a value for every variable of the polynomial.
int sign_at(const Polynomial& polynomial, const Point& point, Budget& budget);

/// The exact sign, if floating point with a rigorous error bound is enough to find it.
std::optional<int> filtered_sign_at(const Polynomial& polynomial, const Point& point);

/// True if the value is zero, and false for any other once the precision, in bits, is high enough.
bool may_vanish_at(const Polynomial& polynomial, const Point& point, size_t precision,
                   Budget& budget);

/// The exact sign, without the floating-point filter.
int unfiltered_sign_at(const Polynomial& polynomial, const Point& point, Budget& budget);

}  // namespace nlsat_ext

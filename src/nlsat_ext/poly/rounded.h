#pragma once

#include "nlsat_ext/poly/rational.h"
#include "nlsat_ext/support/budget.h"

// Values that are rounded to a number of significant bits, in a known direction.

namespace nlsat_ext {

enum class Toward : uint8_t { down, up };

/// The functions that all others of school mathematics are made from.
enum class Elementary : uint8_t { pi, exp, log, sin, cos, acos, root };

/// The exponential of anything larger has too many digits to compute with.
inline constexpr int64_t max_exp_argument = int64_t{1} << 16;

Rational rounded(const Rational& value, size_t bits, Toward direction);

/// The argument is in the function's domain, and its denominator is a power of two. Only a root has
/// a degree.
Rational rounded_value(Elementary function, const Rational& argument, uint32_t degree, size_t bits,
                       Toward direction, Budget& budget);

/// The same for a double, far faster. The function is not `root`.
double rounded_value(Elementary function, double argument, Toward direction, Budget& budget);

}  // namespace nlsat_ext

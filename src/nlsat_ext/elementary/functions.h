#pragma once

#include "nlsat_ext/elementary/symbolic_calculator.h"

// Exact values of the elementary functions. Each undoes its inverse and knows the special angles,
// so that a value is algebraic, or has the symbols of an equal one, wherever that is plain to see.

namespace nlsat_ext {

struct CirclePoint {
    Quantity cosine;
    Quantity sine;
};

Quantity pi_times(const Rational& factor, SymbolicCalculator& calculator);
Quantity exp_of(const Quantity& argument, SymbolicCalculator& calculator);
/// The argument is positive.
Quantity log_of(const Quantity& argument, SymbolicCalculator& calculator);
CirclePoint point_at(const Quantity& angle, SymbolicCalculator& calculator);
/// The argument is from -1 to 1.
Quantity acos_of(const Quantity& cosine, SymbolicCalculator& calculator);
Quantity asin_of(const Quantity& sine, SymbolicCalculator& calculator);

}  // namespace nlsat_ext

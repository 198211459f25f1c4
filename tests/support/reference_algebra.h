#pragma once

// Slow textbook methods over the rationals, to hold the engine's own against.

#include <vector>

#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext::test {

/// Coefficients from the constant term up.
using RationalPolynomial = std::vector<Rational>;

Rational value_at(const Polynomial& polynomial, const std::vector<Rational>& place);

/// The coefficients in `var` at a place. The leading ones are kept even if they vanish.
RationalPolynomial specialise(const Polynomial& polynomial, NumVar var,
                              const std::vector<Rational>& place);

/// The principal subresultant coefficient `index`, as a minor of the Sylvester matrix.
Rational sylvester_minor(const RationalPolynomial& a, const RationalPolynomial& b, size_t index);

/// The number of distinct roots between two numbers that are no roots, by Sturm's theorem.
/// Requires a polynomial in the variable 0 that is not constant.
int sturm_count(const Polynomial& polynomial, const Rational& lower, const Rational& upper);

}  // namespace nlsat_ext::test

#pragma once

#include <span>

#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {

/// A polynomial with rational coefficients. It need not be in lowest terms.
struct Fraction {
    Polynomial numerator;
    /// Positive.
    Integer denominator = 1;

    static Fraction of(const Rational& number) {
        return {Polynomial(number.numerator()), number.denominator()};
    }
    /// Of a constant.
    Rational value() const {
        assert(numerator.is_constant());
        return {numerator.constant_term(), denominator};
    }
};

/// The first, plus `sign` times each of the others.
Fraction sum(std::span<const Fraction* const> parts, int sign, Budget& budget);
/// A positive multiple of a - b.
Polynomial scaled_difference(const Fraction& a, const Fraction& b, Budget& budget);
Fraction product(const Fraction& a, const Fraction& b, Budget& budget);
Fraction power(const Fraction& base, uint32_t exponent, Budget& budget);
Fraction in_lowest_terms(const Fraction& fraction);

}  // namespace nlsat_ext

#include "nlsat_ext/poly/univariate.h"

#include <algorithm>

namespace nlsat_ext {
namespace {

/// Horner's rule for the homogeneous form, with one step for each run of zero coefficients.
/// `scaled(c, k)` multiplies c by the denominator to the power of k, for increasing k.
template <typename Scaled>
Integer homogeneous_value(const Univariate& polynomial, const Integer& numerator, Scaled scaled,
                          Budget& budget) {
    if (polynomial.is_zero()) {
        return 0;
    }
    const size_t numerator_bits = numerator.bits();
    Integer value = polynomial.leading();
    for (uint32_t power = polynomial.degree(); power > 0;) {
        uint32_t gap = 1;
        while (gap < power && polynomial[power - gap].is_zero()) {
            ++gap;
        }
        power -= gap;
        budget.spend(2 * product_ticks(value.bits(), gap * numerator_bits));
        if (gap == 1) {
            value *= numerator;
        } else {
            value *= pow(numerator, gap);
        }
        value += scaled(polynomial[power], polynomial.degree() - power);
    }
    return value;
}

}  // namespace

Univariate::Univariate(std::vector<Integer> coefficients) : coefficients_(std::move(coefficients)) {
    while (!coefficients_.empty() && coefficients_.back().is_zero()) {
        coefficients_.pop_back();
    }
}

size_t Univariate::coefficient_bits() const {
    size_t bits = 0;
    for (const Integer& coefficient : coefficients_) {
        bits = std::max(bits, coefficient.bits());
    }
    return bits;
}

void Univariate::make_primitive() {
    if (is_zero()) {
        return;
    }
    Integer content = abs(leading());
    for (size_t power = 0; power < degree() && !content.is_one(); ++power) {
        content = gcd(content, coefficients_[power]);
    }
    if (leading().sign() < 0) {
        content.negate();
    }
    if (!content.is_one()) {
        for (Integer& coefficient : coefficients_) {
            coefficient.divide_exactly(content);
        }
    }
}

int Univariate::sign_at(const Rational& point, Budget& budget) const {
    Integer denominator_power = 1;
    uint32_t known_exponent = 0;
    const auto scaled = [&](const Integer& coefficient, uint32_t exponent) {
        denominator_power *=
            pow(point.denominator(), exponent - std::exchange(known_exponent, exponent));
        budget.spend(product_ticks(denominator_power.bits(), point.denominator().bits()));
        return coefficient * denominator_power;
    };
    return homogeneous_value(*this, point.numerator(), scaled, budget).sign();
}

Integer Univariate::scaled_value_at(const Integer& numerator, size_t scale, Budget& budget) const {
    Integer term;
    const auto scaled = [&](const Integer& coefficient, uint32_t exponent) -> const Integer& {
        term = coefficient;
        return term <<= scale * exponent;
    };
    return homogeneous_value(*this, numerator, scaled, budget);
}

}  // namespace nlsat_ext

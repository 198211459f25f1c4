#include "nlsat_ext/poly/rational.h"

#include <algorithm>
#include <cassert>
#include <cfloat>
#include <cmath>
#include <ostream>

#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/rounding.h"

namespace nlsat_ext {

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
    ensure(!denominator_.is_zero(), "a fraction has denominator zero");
    Integer common = gcd(numerator_, denominator_);
    if (denominator_.sign() < 0) {
        common.negate();
    }
    if (!common.is_one()) {
        numerator_.divide_exactly(common);
        denominator_.divide_exactly(common);
    }
}

Rational Rational::dyadic(Integer numerator, size_t scale) {
    Rational result;
    if (!numerator.is_zero()) {
        const size_t common = std::min(scale, numerator.trailing_zeros());
        result.numerator_ = std::move(numerator) >> common;
        result.denominator_ <<= scale - common;
    }
    return result;
}

Rational Rational::from_double(double value) {
    assert(std::isfinite(value));
    int exponent = 0;
    const Integer mantissa =
        static_cast<int64_t>(std::ldexp(std::frexp(value, &exponent), DBL_MANT_DIG));
    exponent -= DBL_MANT_DIG;
    return exponent >= 0 ? mantissa << exponent : dyadic(mantissa, -exponent);
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
    if (a.denominator_ == b.denominator_) {
        return a.numerator_ <=> b.numerator_;
    }
    return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
}

Rational operator+(const Rational& a, const Rational& b) {
    return {a.numerator() * b.denominator() + b.numerator() * a.denominator(),
            a.denominator() * b.denominator()};
}

Rational operator-(const Rational& a, const Rational& b) {
    return a + b * Rational(-1);
}

Rational operator*(const Rational& a, const Rational& b) {
    return {a.numerator() * b.numerator(), a.denominator() * b.denominator()};
}

Rational operator/(const Rational& a, const Rational& b) {
    return {a.numerator() * b.denominator(), a.denominator() * b.numerator()};
}

double to_double(const Rational& value) {
    int64_t above = 0;
    int64_t below = 0;
    const double quotient = value.numerator().split(above) / value.denominator().split(below);
    return times_power_of_two(quotient, above - below);
}

/// The continued fractions of the two ends agree up to its last term.
Rational simplest_from(const Rational& lower, const Rational& upper) {
    assert(lower <= upper);
    if (lower.sign() <= 0) {
        return upper.sign() >= 0 ? 0 : simplest_from(upper * -1, lower * -1) * -1;
    }
    const Integer floor = floor_quotient(lower.numerator(), lower.denominator());
    if (lower.is_integer() || Rational(floor + 1) <= upper) {
        return lower.is_integer() ? floor : floor + 1;
    }
    return floor + 1 / simplest_from(1 / (upper - floor), 1 / (lower - floor));
}

std::ostream& operator<<(std::ostream& out, const Rational& value) {
    out << value.numerator();
    if (!value.is_integer()) {
        out << '/' << value.denominator();
    }
    return out;
}

}  // namespace nlsat_ext

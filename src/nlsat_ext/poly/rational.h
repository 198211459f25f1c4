#pragma once

#include <compare>
#include <iosfwd>

#include "nlsat_ext/poly/integer.h"

namespace nlsat_ext {

/// A fraction in lowest terms, with a positive denominator.
class Rational {
public:
    Rational() = default;
    // NOLINTNEXTLINE(google-explicit-constructor): integers are rationals
    Rational(Integer value) : numerator_(std::move(value)) {}
    // NOLINTNEXTLINE(google-explicit-constructor)
    Rational(int64_t value) : numerator_(value) {}
    /// The denominator is not zero.
    Rational(Integer numerator, Integer denominator);

    /// numerator / 2^scale
    static Rational dyadic(Integer numerator, size_t scale);

    /// The exact value of a finite number.
    static Rational from_double(double value);

    const Integer& numerator() const { return numerator_; }
    const Integer& denominator() const { return denominator_; }
    int sign() const { return numerator_.sign(); }
    bool is_integer() const { return denominator_.is_one(); }
    size_t bits() const { return numerator_.bits() + denominator_.bits(); }

    friend bool operator==(const Rational& a, const Rational& b) = default;
    friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);

private:
    Integer numerator_;
    Integer denominator_ = 1;
};

Rational operator+(const Rational& a, const Rational& b);
Rational operator-(const Rational& a, const Rational& b);
Rational operator*(const Rational& a, const Rational& b);
/// The divisor is not zero.
Rational operator/(const Rational& a, const Rational& b);

/// With a relative error below 2^-50, unless it overflows or underflows.
double to_double(const Rational& value);
/// The number with the least denominator from `lower` to `upper`, and of those the nearest to zero.
Rational simplest_from(const Rational& lower, const Rational& upper);

std::ostream& operator<<(std::ostream& out, const Rational& value);

}  // namespace nlsat_ext

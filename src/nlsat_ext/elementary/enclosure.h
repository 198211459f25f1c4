#pragma once

#include <optional>

#include "nlsat_ext/algebraic/algebraic.h"
#include "nlsat_ext/poly/rounded.h"

namespace nlsat_ext {

/// A closed interval that holds a number.
struct Enclosure {
    Rational lower;
    Rational upper;

    static Enclosure point(const Rational& value) { return {value, value}; }

    Rational middle() const { return (lower + upper) / 2; }
    bool contains(const Rational& value) const { return lower <= value && value <= upper; }
    Enclosure operator-() const { return {Rational(0) - upper, Rational(0) - lower}; }
};

/// An enclosure reaches a pole, or the end of a domain. A narrower one may not.
struct TooWide {};

/// Interval arithmetic that rounds each result outward to some significant bits.
class Outward {
public:
    Outward(size_t bits, Budget& budget) : bits_(bits), budget_(budget) {}

    Enclosure around(const Algebraic& value) const;
    Enclosure sum(const Enclosure& a, const Enclosure& b) const;
    Enclosure product(const Enclosure& a, const Enclosure& b) const;
    Enclosure power(const Enclosure& base, uint32_t exponent) const;
    /// Throws `TooWide`.
    Enclosure reciprocal(const Enclosure& a) const;
    /// The values at those members of the argument that are in the function's domain. There is one.
    /// Throws `TooWide`, and `GiveUp` for an exponential that is too large.
    Enclosure image(Elementary function, const Enclosure& argument, uint32_t degree = 0) const;

private:
    Enclosure outward(const Enclosure& exact) const;
    Enclosure wave(Elementary function, const Enclosure& argument) const;

    size_t bits_;
    Budget& budget_;
};

}  // namespace nlsat_ext

#pragma once

// Exact interval arithmetic. The result of an operation holds the result for any members of its
// operands, none of which is empty.

#include "checker/algebra/polynomial.h"
#include "checker/algebra/signs.h"

namespace checker {

/// An end of an interval.
struct End {
    /// -1 or 1 for an infinity, which is open and has the value 0.
    int infinity = 0;
    Rational value;
    bool is_open = false;
};

/// An interval with rational or infinite ends, from which zero may be taken out.
struct Range {
    End lower{-1, 0, true};
    End upper{1, 0, true};
    bool lacks_zero = false;

    static Range point(const Rational& value) { return {{0, value}, {0, value}}; }

    bool is_empty() const { return signs() == Signs::none; }
    bool contains(const Rational& number) const;
    /// Those of its members.
    Signs signs() const;

    /// Keeps the x for which x - bound has one of these signs. A hole within the interval is lost.
    void restrict(Signs signs, const Rational& bound);
    void take_out_zero();
    /// Keeps the integers, and what lies between them.
    void round_inward();
};

Range operator+(const Range& a, const Range& b);
Range operator*(const Range& a, const Range& b);
/// The exponent is positive. Unlike a product, an even power is never negative.
Range power(const Range& base, uint32_t exponent);

}  // namespace checker

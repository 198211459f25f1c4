#pragma once

#include <limits>

#include "nlsat_ext/algebraic/interval_set.h"
#include "nlsat_ext/problem/relation.h"

// Interval arithmetic in floating point. An exact result stays exact, and keeps its open or closed
// ends. Any other is rounded outward, so no true value is ever lost.

namespace nlsat_ext {

struct End {
    double value;
    bool open;

    bool operator==(const End& other) const = default;
};

/// An interval. An infinite end is open.
struct Range {
    End lower{-std::numeric_limits<double>::infinity(), true};
    End upper{std::numeric_limits<double>::infinity(), true};

    static Range point(double value) { return {{value, false}, {value, false}}; }
    static Range around(const Integer& value);
    static Range around(const Interval& interval);
    /// The smallest range with all numbers that are in this relation to zero.
    static Range of_signs(Relation relation);

    bool is_empty() const {
        return lower.value > upper.value ||
               (lower.value == upper.value && (lower.open || upper.open));
    }

    /// The signs of its members. The range is not empty.
    Relation signs() const;
    bool operator==(const Range& other) const = default;
};

Range intersection(const Range& a, const Range& b);
/// Either may be empty.
Range hull(const Range& a, const Range& b);

/// Has the same integers. It may be empty.
Range rounded_inward(const Range& range);
Range operator-(const Range& a);

// The operands of the rest are not empty.

Range operator+(const Range& a, const Range& b);
Range operator*(const Range& a, const Range& b);
Range pow(const Range& base, uint32_t exponent);

/// Holds each x with x * f = p for some f in `factor` and p in `product`.
Range other_factor(const Range& product, const Range& factor);
/// Holds each member of `base` whose power is in `power`. It may be empty.
Range roots_within(const Range& base, const Range& power, uint32_t exponent);

}  // namespace nlsat_ext

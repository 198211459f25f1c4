#pragma once

#include <optional>

#include "nlsat_ext/algebraic/interval_set.h"

namespace nlsat_ext {

/// A member of a non-empty set that is cheap to compute with: zero, else a small integer, else a
/// short dyadic inside an interval. An isolated point comes last, and an irrational one very last.
Algebraic simple_value(const IntervalSet& set);

/// The same, but an integer is preferred to all else if that is asked for.
Algebraic simple_value(const IntervalSet& set, bool prefer_integer);

/// A missing end is infinite.
struct IntegerInterval {
    std::optional<Integer> first;
    std::optional<Integer> last;

    bool is_empty() const { return first && last && *first > *last; }
    /// Of an interval that is not empty.
    Integer nearest_zero() const;
};

IntegerInterval integers_in(const Interval& interval);

/// The integer of least magnitude in the set, if there is one.
std::optional<Integer> smallest_integer(const IntervalSet& set);

/// The simplest dyadic strictly between two numbers, of which `lower` is the smaller.
Rational simple_between(const Algebraic& lower, const Algebraic& upper);

}  // namespace nlsat_ext

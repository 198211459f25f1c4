#include "nlsat_ext/algebraic/simple_value.h"

#include <cassert>
#include <optional>
#include <tuple>

namespace nlsat_ext {
namespace {

/// The greatest n with n / 2^bits below the cut.
Integer last_below(const Cut& cut, size_t bits) {
    Integer floor = cut.value.scaled_floor(bits);
    if (cut.side == Side::below && cut.value.is_rational() &&
        Rational::dyadic(floor, bits) == cut.value.rational()) {
        floor -= 1;
    }
    return floor;
}

/// The number in (low, high] with the most trailing zeros.
Integer roundest(const Integer& low, const Integer& high) {
    assert(low < high && (low.sign() >= 0 || high.sign() < 0));
    size_t shift = (high - low).bits() - 1;
    while (((high >> (shift + 1)) << (shift + 1)) > low) {
        ++shift;
    }
    return (high >> shift) << shift;
}

std::optional<Integer> integer_nearest_zero(const Interval& interval) {
    const IntegerInterval integers = integers_in(interval);
    return integers.is_empty() ? std::nullopt : std::optional(integers.nearest_zero());
}

/// The interval is more than a point.
Rational simple_inside(const Interval& interval) {
    assert(interval.lower == nullptr || interval.upper == nullptr ||
           interval.lower->value.may_be_below(interval.upper->value));
    if (std::optional<Integer> integer = integer_nearest_zero(interval)) {
        return std::move(*integer);
    }
    for (size_t bits = 4;; bits *= 2) {
        const Integer low = last_below(*interval.lower, bits);
        const Integer high = last_below(*interval.upper, bits);
        if (low < high) {
            return Rational::dyadic(roundest(low, high), bits);
        }
    }
}

bool is_point(const Interval& interval) {
    return interval.lower != nullptr && interval.upper != nullptr &&
           interval.lower->value == interval.upper->value;
}

}  // namespace

Integer IntegerInterval::nearest_zero() const {
    assert(!is_empty());
    if (first && first->sign() > 0) {
        return *first;
    }
    return last && last->sign() < 0 ? *last : Integer(0);
}

IntegerInterval integers_in(const Interval& interval) {
    IntegerInterval integers;
    if (interval.lower != nullptr) {
        integers.first = last_below(*interval.lower, 0) + 1;
    }
    if (interval.upper != nullptr) {
        integers.last = last_below(*interval.upper, 0);
    }
    return integers;
}

Algebraic simple_value(const IntervalSet& set) {
    using Cost = std::tuple<uint32_t, bool, size_t>;
    std::optional<Algebraic> best;
    Cost best_cost;
    for (size_t position = 0; position < set.size(); ++position) {
        const Interval interval = set[position];
        const bool point = is_point(interval);
        const Algebraic value = point ? interval.lower->value : simple_inside(interval);
        if (value.is_rational() && value.rational().sign() == 0) {
            return value;
        }
        const Cost cost{value.degree_bound(), point,
                        value.is_rational() ? value.rational().bits() : 0};
        if (!best || cost < best_cost) {
            best = value;
            best_cost = cost;
        }
    }
    return best.value();
}

Algebraic simple_value(const IntervalSet& set, bool prefer_integer) {
    if (std::optional<Integer> integer = prefer_integer ? smallest_integer(set) : std::nullopt) {
        return Rational(std::move(*integer));
    }
    return simple_value(set);
}

std::optional<Integer> smallest_integer(const IntervalSet& set) {
    std::optional<Integer> smallest;
    for (size_t position = 0; position < set.size(); ++position) {
        std::optional<Integer> found = integer_nearest_zero(set[position]);
        if (found && (!smallest || abs(*found) <= abs(*smallest))) {
            smallest = std::move(found);
        }
    }
    return smallest;
}

Rational simple_between(const Algebraic& lower, const Algebraic& upper) {
    assert(lower.may_be_below(upper));
    const Cut from{lower, Side::above};
    const Cut to{upper, Side::below};
    return simple_inside({&from, &to});
}

}  // namespace nlsat_ext

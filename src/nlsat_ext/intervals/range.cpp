#include "nlsat_ext/intervals/range.h"

#include <algorithm>
#include <cassert>
#include <cfloat>
#include <cmath>

namespace nlsat_ext {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
/// Below this, the rounding error of a product may itself be lost.
constexpr double tiny = 0x1p-900;

// The functions on ends give lower ends. An upper end is the lower end of the negation.

End operator-(End end) {
    return {-end.value, end.open};
}

/// An open lower end for a number that `rounded` misses by at most one unit in the last place.
End below(double rounded) {
    return {std::min(rounded, DBL_MAX) - std::min(std::abs(rounded), DBL_MAX) * 0x1p-51 - DBL_MIN,
            true};
}

End lowest(End a, End b) {
    return a.value < b.value || (a.value == b.value && b.open) ? a : b;
}

End highest(End a, End b) {
    return a.value > b.value || (a.value == b.value && a.open) ? a : b;
}

End lower_sum(End a, End b) {
    const double sum = a.value + b.value;
    // With round-to-nearest, subtracting the larger operand is exact.
    const bool exact = sum - a.value == b.value && sum - b.value == a.value;
    return exact ? End{sum, a.open || b.open} : below(sum);
}

End lower_product(End a, End b) {
    if (a.value == 0 || b.value == 0) {
        return {0, (a.value != 0 || a.open) && (b.value != 0 || b.open)};
    }
    const double product = a.value * b.value;
    if (std::abs(product) < tiny) {
        return {(a.value > 0) == (b.value > 0) ? 0 : -2 * tiny, true};
    }
    const bool exact = std::isfinite(product) && std::fma(a.value, b.value, -product) == 0;
    return exact ? End{product, a.open || b.open} : below(product);
}

/// For a base that is not negative; `direction` is 1 for a lower end and -1 for an upper one.
End power_of_end(End base, uint32_t exponent, int direction) {
    const auto times = [&](End a, End b) {
        return direction > 0 ? lower_product(a, b) : -lower_product(-a, b);
    };
    if (exponent == 1) {
        return base;
    }
    const End half = power_of_end(base, exponent / 2, direction);
    return exponent % 2 == 0 ? times(half, half) : times(times(half, half), base);
}

/// The library's root is only a guess, which its power has to confirm.
End root_of_end(End power, uint32_t exponent, int direction) {
    if (power.value == 0 || power.value == infinity) {
        return power;
    }
    const double guess = std::pow(power.value, 1.0 / exponent);
    if (power_of_end({guess, false}, exponent, 1) == End{power.value, false}) {
        return {guess, power.open};
    }
    const End root{guess * (1 - direction * 0x1p-40), true};
    const double check = power_of_end(root, exponent, -direction).value;
    if (direction > 0 ? check <= power.value : check >= power.value) {
        return root;
    }
    return {direction > 0 ? 0 : infinity, true};
}

/// The lower end of the reciprocals, from the upper end of a range of one sign.
End lower_reciprocal(End upper) {
    if (upper.value == 0 || upper.value == infinity) {
        return {upper.value == 0 ? -infinity : 0, true};
    }
    const double quotient = 1 / upper.value;
    const bool exact = lower_product({quotient, false}, {upper.value, false}) == End{1, false};
    return exact ? End{quotient, upper.open} : below(quotient);
}

Range non_negative_part(const Range& range) {
    return intersection(range, Range::of_signs(Relation::greater_equal));
}

Range non_negative_powers(const Range& base, uint32_t exponent) {
    const Range part = non_negative_part(base);
    if (part.is_empty()) {
        return part;
    }
    return {power_of_end(part.lower, exponent, 1), power_of_end(part.upper, exponent, -1)};
}

Range non_negative_roots(const Range& power, uint32_t exponent) {
    const Range part = non_negative_part(power);
    if (part.is_empty()) {
        return part;
    }
    return {root_of_end(part.lower, exponent, 1), root_of_end(part.upper, exponent, -1)};
}

Range around_number(const Algebraic& number) {
    if (number.is_rational()) {
        const Range numerator = Range::around(number.rational().numerator());
        const Integer& denominator = number.rational().denominator();
        if (numerator.lower == numerator.upper && !numerator.lower.open && denominator.is_small() &&
            denominator.trailing_zeros() + 1 == denominator.bits()) {
            return Range::point(numerator.lower.value /
                                static_cast<double>(denominator.small_value()));
        }
    }
    const auto [lower, upper] = number.enclosure();
    return {{lower, true}, {upper, true}};
}

}  // namespace

Range Range::around(const Integer& value) {
    int64_t exponent = 0;
    const double mantissa = value.split(exponent);
    if (value.bits() <= DBL_MANT_DIG) {
        return point(mantissa);
    }
    const double rounded =
        std::ldexp(mantissa, static_cast<int>(std::min<int64_t>(exponent, 2000)));
    return {below(rounded), -below(-rounded)};
}

Range Range::around(const Interval& interval) {
    Range range;
    if (interval.lower != nullptr) {
        range.lower = around_number(interval.lower->value).lower;
        range.lower.open = range.lower.open || interval.lower->side == Side::above;
    }
    if (interval.upper != nullptr) {
        range.upper = around_number(interval.upper->value).upper;
        range.upper.open = range.upper.open || interval.upper->side == Side::below;
    }
    return range;
}

Range Range::of_signs(Relation relation) {
    const End zero{0, !holds(relation, 0)};
    const Range all;
    return {holds(relation, -1) ? all.lower : zero, holds(relation, 1) ? all.upper : zero};
}

Relation Range::signs() const {
    assert(!is_empty());
    const bool has_zero = !intersection(*this, point(0)).is_empty();
    return (lower.value < 0 ? Relation::less : Relation::never) |
           (has_zero ? Relation::equal : Relation::never) |
           (upper.value > 0 ? Relation::greater : Relation::never);
}

Range intersection(const Range& a, const Range& b) {
    return {highest(a.lower, b.lower), -highest(-a.upper, -b.upper)};
}

Range hull(const Range& a, const Range& b) {
    if (a.is_empty() || b.is_empty()) {
        return a.is_empty() ? b : a;
    }
    return {lowest(a.lower, b.lower), -lowest(-a.upper, -b.upper)};
}

Range rounded_inward(const Range& range) {
    const auto first_integer = [](End lower) {
        // Beyond this a double is an integer, and the next integer may be no double.
        if (std::abs(lower.value) >= 0x1p53) {
            return lower;
        }
        return End{lower.open ? std::floor(lower.value) + 1 : std::ceil(lower.value), false};
    };
    const End last = first_integer({-range.upper.value, range.upper.open});
    return {first_integer(range.lower), {-last.value, last.open}};
}

Range operator-(const Range& a) {
    return {-a.upper, -a.lower};
}

Range operator+(const Range& a, const Range& b) {
    assert(!a.is_empty() && !b.is_empty());
    return {lower_sum(a.lower, b.lower), -lower_sum(-a.upper, -b.upper)};
}

Range operator*(const Range& a, const Range& b) {
    assert(!a.is_empty() && !b.is_empty());
    if (a.lower.value >= 0 && b.lower.value >= 0) {
        return {lower_product(a.lower, b.lower), -lower_product(-a.upper, b.upper)};
    }
    const auto lowest_product = [&](const Range& left) {
        return lowest(
            lowest(lower_product(left.lower, b.lower), lower_product(left.lower, b.upper)),
            lowest(lower_product(left.upper, b.lower), lower_product(left.upper, b.upper)));
    };
    return {lowest_product(a), -lowest_product(-a)};
}

Range pow(const Range& base, uint32_t exponent) {
    assert(!base.is_empty());
    if (exponent == 1) {
        return base;
    }
    const Range mirrored = non_negative_powers(-base, exponent);
    return hull(non_negative_powers(base, exponent), exponent % 2 == 0 ? mirrored : -mirrored);
}

Range other_factor(const Range& product, const Range& factor) {
    assert(!product.is_empty() && !factor.is_empty());
    Range divisor = factor;
    if (!holds(product.signs(), 0)) {
        divisor.lower.open = divisor.lower.open || divisor.lower.value == 0;
        divisor.upper.open = divisor.upper.open || divisor.upper.value == 0;
    }
    if (divisor.is_empty() || holds(divisor.signs(), 0)) {
        return {};
    }
    return product * Range{lower_reciprocal(divisor.upper), -lower_reciprocal(-divisor.lower)};
}

Range roots_within(const Range& base, const Range& power, uint32_t exponent) {
    assert(!base.is_empty() && !power.is_empty());
    if (exponent == 1) {
        return intersection(base, power);
    }
    const Range mirrored = non_negative_roots(exponent % 2 == 0 ? power : -power, exponent);
    return hull(intersection(base, non_negative_roots(power, exponent)),
                intersection(base, -mirrored));
}

}  // namespace nlsat_ext

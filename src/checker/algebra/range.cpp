#include "checker/algebra/range.h"

#include <algorithm>
#include <array>
#include <cassert>

namespace checker {
namespace {

int sign_of(const End& end) {
    return end.infinity != 0 ? end.infinity : sgn(end.value);
}

/// Of their positions on the line, open or not.
int compare(const End& a, const End& b) {
    return a.infinity != b.infinity ? a.infinity - b.infinity : cmp(a.value, b.value);
}

/// Whether something at `a` may be at most something at `b`.
bool reaches(const End& a, const End& b) {
    const int order = compare(a, b);
    return order < 0 || (order == 0 && !a.is_open && !b.is_open);
}

End sum(const End& a, const End& b) {
    if (a.infinity != 0 || b.infinity != 0) {
        return a.infinity != 0 ? a : b;
    }
    return {0, a.value + b.value, a.is_open || b.is_open};
}

/// Zero times an infinity is zero. The products of the other ends cover what lies beyond.
End product(const End& a, const End& b) {
    if (sign_of(a) == 0 || sign_of(b) == 0) {
        const bool is_attained = (sign_of(a) == 0 && !a.is_open) || (sign_of(b) == 0 && !b.is_open);
        return {0, 0, !is_attained};
    }
    if (a.infinity != 0 || b.infinity != 0) {
        return {sign_of(a) * sign_of(b), 0, true};
    }
    check_size(bits(a.value) + bits(b.value) <= max_number_bits);
    return {0, a.value * b.value, a.is_open || b.is_open};
}

End power(const End& end, uint32_t exponent) {
    return {exponent % 2 == 0 ? std::abs(end.infinity) : end.infinity,
            checker::power(end.value, exponent), end.is_open};
}

/// From the least of the ends to the greatest. Of equal ones, a closed one counts.
template <size_t count>
Range hull(const std::array<End, count>& ends) {
    Range result{ends[0], ends[0]};
    for (const End& end : ends) {
        const int to_lower = compare(end, result.lower);
        const int to_upper = compare(end, result.upper);
        result.lower = to_lower < 0 || (to_lower == 0 && !end.is_open) ? end : result.lower;
        result.upper = to_upper > 0 || (to_upper == 0 && !end.is_open) ? end : result.upper;
    }
    return result;
}

}  // namespace

bool Range::contains(const Rational& number) const {
    const End end{0, number};
    return reaches(lower, end) && reaches(end, upper) && !(lacks_zero && sgn(number) == 0);
}

Signs Range::signs() const {
    if (!reaches(lower, upper)) {
        return Signs::none;
    }
    return static_cast<Signs>((sign_of(lower) < 0 ? 1 : 0) + (contains(0) ? 2 : 0) +
                              (sign_of(upper) > 0 ? 4 : 0));
}

void Range::restrict(Signs signs, const Rational& bound) {
    const End cut{0, bound, !admits(signs, 0)};
    lower = !admits(signs, -1) && compare(lower, cut) < 0 ? cut : lower;
    upper = !admits(signs, 1) && compare(upper, cut) > 0 ? cut : upper;
    for (End* end : {&lower, &upper}) {
        end->is_open = end->is_open || (cut.is_open && compare(*end, cut) == 0);
    }
}

void Range::take_out_zero() {
    restrict(Signs::not_zero, 0);
    lacks_zero = true;
}

void Range::round_inward() {
    if (lower.infinity == 0) {
        lower = {0, lower.is_open ? Rational(floor_of(lower.value) + 1) : -floor_of(-lower.value)};
    }
    if (upper.infinity == 0) {
        upper = {0, upper.is_open ? Rational(-floor_of(-upper.value) - 1) : floor_of(upper.value)};
    }
}

Range operator+(const Range& a, const Range& b) {
    assert(!a.is_empty() && !b.is_empty());
    // Only adding zero keeps the hole where it is.
    if (a.signs() == Signs::zero || b.signs() == Signs::zero) {
        return a.signs() == Signs::zero ? b : a;
    }
    return {sum(a.lower, b.lower), sum(a.upper, b.upper)};
}

Range operator*(const Range& a, const Range& b) {
    assert(!a.is_empty() && !b.is_empty());
    Range result = hull(std::array{product(a.lower, b.lower), product(a.lower, b.upper),
                                   product(a.upper, b.lower), product(a.upper, b.upper)});
    if (!a.contains(0) && !b.contains(0)) {
        result.take_out_zero();
    }
    return result;
}

Range power(const Range& base, uint32_t exponent) {
    assert(!base.is_empty() && exponent > 0);
    const End lower = power(base.lower, exponent);
    const bool turns_at_zero = sign_of(base.lower) < 0 && sign_of(base.upper) > 0;
    Range result =
        hull(std::array{lower, power(base.upper, exponent), turns_at_zero ? End{0, 0} : lower});
    if (!base.contains(0)) {
        result.take_out_zero();
    }
    return result;
}

}  // namespace checker

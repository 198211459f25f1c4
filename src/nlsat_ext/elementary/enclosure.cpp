#include "nlsat_ext/elementary/enclosure.h"

#include <algorithm>
#include <array>

namespace nlsat_ext {
namespace {

Enclosure hull_of(const Enclosure& a, const Enclosure& b) {
    return {std::min(a.lower, b.lower), std::max(a.upper, b.upper)};
}

}  // namespace

Enclosure Outward::around(const Algebraic& value) const {
    if (value.is_rational()) {
        return Enclosure::point(value.rational());
    }
    const Integer floor = value.scaled_floor(bits_);
    return {Rational::dyadic(floor, bits_), Rational::dyadic(floor + 1, bits_)};
}

Enclosure Outward::sum(const Enclosure& a, const Enclosure& b) const {
    return outward({a.lower + b.lower, a.upper + b.upper});
}

Enclosure Outward::product(const Enclosure& a, const Enclosure& b) const {
    const std::array corners{a.lower * b.lower, a.lower * b.upper, a.upper * b.lower,
                             a.upper * b.upper};
    return outward({std::ranges::min(corners), std::ranges::max(corners)});
}

Enclosure Outward::power(const Enclosure& base, uint32_t exponent) const {
    if (exponent <= 1) {
        return exponent == 0 ? Enclosure::point(1) : base;
    }
    const Enclosure half = power(base, exponent / 2);
    Enclosure square = product(half, half);
    square.lower = std::max(square.lower, Rational(0));
    return exponent % 2 == 0 ? square : product(square, base);
}

Enclosure Outward::reciprocal(const Enclosure& a) const {
    if (a.contains(0)) {
        throw TooWide();
    }
    return outward({Rational(1) / a.upper, Rational(1) / a.lower});
}

Enclosure Outward::image(Elementary function, const Enclosure& argument, uint32_t degree) const {
    auto [lower, upper] = outward(argument);
    const auto at = [&](const Rational& place, Toward direction) {
        return rounded_value(function, place, degree, bits_, direction, budget_);
    };
    if (function == Elementary::sin || function == Elementary::cos) {
        return wave(function, {lower, upper});
    }
    if (function == Elementary::acos) {
        const auto within = [](const Rational& x) { return std::clamp<Rational>(x, -1, 1); };
        return {at(within(upper), Toward::down), at(within(lower), Toward::up)};
    }
    if (function == Elementary::exp && lower > max_exp_argument) {
        throw GiveUp("incomplete: an exponential is too large to compute with");
    }
    if ((function == Elementary::exp && upper > 2 * max_exp_argument) ||
        (function == Elementary::log && lower.sign() <= 0)) {
        throw TooWide();
    }
    if (function == Elementary::exp && lower < -max_exp_argument) {
        return {0, at(std::max<Rational>(upper, -max_exp_argument), Toward::up)};
    }
    if (function == Elementary::root && degree % 2 == 0) {
        lower = std::max(lower, Rational(0));
    }
    return {at(lower, Toward::down), at(upper, Toward::up)};
}

Enclosure Outward::outward(const Enclosure& exact) const {
    const size_t size = exact.lower.bits() + exact.upper.bits();
    budget_.spend(30 + 20 * product_ticks(size, bits_));
    return {rounded(exact.lower, bits_, Toward::down), rounded(exact.upper, bits_, Toward::up)};
}

/// Over less than half a period, there is an extremum only where the slope changes its sign.
Enclosure Outward::wave(Elementary function, const Enclosure& argument) const {
    const auto& [lower, upper] = argument;
    if (upper - lower >= 7) {
        return {-1, 1};
    }
    if (upper - lower > 3) {
        return hull_of(wave(function, {lower, argument.middle()}),
                       wave(function, {argument.middle(), upper}));
    }
    const auto at = [&](Elementary own, const Rational& place) {
        return Enclosure{rounded_value(own, place, 0, bits_, Toward::down, budget_),
                         rounded_value(own, place, 0, bits_, Toward::up, budget_)};
    };
    if (lower == upper) {
        return at(function, lower);
    }
    // Rounding to significant bits keeps the sign, so two bits will do.
    const auto slope_sign = [&](const Rational& place) {
        const bool is_sine = function == Elementary::sin;
        const Elementary slope = is_sine ? Elementary::cos : Elementary::sin;
        return rounded_value(slope, place, 0, 2, Toward::up, budget_).sign() * (is_sine ? 1 : -1);
    };
    const int turn = slope_sign(lower) - slope_sign(upper);
    const Enclosure ends = hull_of(at(function, lower), at(function, upper));
    return turn == 0 ? ends : hull_of(ends, Enclosure::point(turn > 0 ? 1 : -1));
}

}  // namespace nlsat_ext

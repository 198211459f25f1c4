#include "nlsat_ext/intervals/range.h"

#include <gtest/gtest.h>

#include <cmath>

#include "support/generator.h"

namespace nlsat_ext::test {
namespace {

Range range_of(std::string_view comparison) {
    return Range::around(solutions(comparison)[0]);
}

bool contains(const Range& range, const Rational& value) {
    const auto is_above = [](End lower, const Rational& number) {
        return std::isinf(lower.value)
                   ? lower.value < 0
                   : (lower.open ? Rational::from_double(lower.value) < number
                                 : Rational::from_double(lower.value) <= number);
    };
    return is_above(range.lower, value) && is_above((-range).lower, Rational(0) - value);
}

TEST(Range, ExactResultsKeepTheirOpenAndClosedEnds) {
    EXPECT_EQ(range_of("x^2 < 1") * range_of("x^2 <= 4"), range_of("x^2 < 4"));
    EXPECT_EQ(pow(range_of("x^2 < 9"), 2), (Range{{0, false}, {9, true}}));
    EXPECT_EQ((range_of("x > 0") * range_of("x > 0")).signs(), Relation::greater);
    EXPECT_EQ((range_of("x > 0") * range_of("x >= 0")).signs(), Relation::greater_equal);
    EXPECT_EQ(roots_within(Range(), range_of("x < 1"), 2), range_of("x^2 < 1"));
    EXPECT_EQ(other_factor(range_of("x >= 1"), range_of("x(x - 4) <= 0")), range_of("4x >= 1"));
}

TEST(Range, NoOperationLosesATrueValue) {
    Generator generator(1);
    const auto number = [&] {
        const Integer scale =
            pow(Integer(generator.integer(1, 7)), generator.pick(std::array{0, 1, 20, 400}));
        return generator.one_in(2) ? generator.rational() * scale : generator.rational() / scale;
    };
    const auto around = [&](const Rational& value) {
        const Rational other = generator.one_in(2) ? value : number();
        const Cut lower{std::min(value, other), other < value ? Side::above : Side::below};
        const Cut upper{std::max(value, other), other > value ? Side::below : Side::above};
        return Range::around(Interval{generator.one_in(5) ? nullptr : &lower,
                                      generator.one_in(5) ? nullptr : &upper});
    };
    for (int round = 0; round < 5000; ++round) {
        const Rational a = number();
        const Rational b = number();
        const Range first = around(a);
        const Range second = around(b);
        ASSERT_TRUE(contains(first + second, a + b)) << a << " + " << b;
        ASSERT_TRUE(contains(first * second, a * b)) << a << " * " << b;
        ASSERT_TRUE(contains(other_factor(around(a * b), second), a)) << a << " by " << b;
        ASSERT_TRUE(contains(Range::around(a.numerator()), a.numerator())) << a;
        Rational power = a;
        for (uint32_t exponent = 2; exponent <= 5; ++exponent) {
            power = power * a;
            ASSERT_TRUE(contains(pow(first, exponent), power)) << a << " ^ " << exponent;
            ASSERT_TRUE(contains(roots_within(first, around(power), exponent), a))
                << a << " ^ " << exponent;
        }
    }
}

}  // namespace
}  // namespace nlsat_ext::test

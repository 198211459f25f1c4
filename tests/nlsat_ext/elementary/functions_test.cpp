#include "nlsat_ext/elementary/functions.h"

#include <gtest/gtest.h>

#include <cmath>

#include "support/generator.h"
#include "support/seeds.h"
#include "support/text.h"

namespace nlsat_ext::test {
namespace {

struct ExactValues : testing::Test {
    int order(const Quantity& a, const Quantity& b) {
        return calculator.sign(calculator.difference(a, b));
    }
    Quantity sine(const Quantity& angle) { return point_at(angle, calculator).sine; }
    Quantity cosine(const Quantity& angle) { return point_at(angle, calculator).cosine; }
    Quantity exp(const Quantity& argument) { return exp_of(argument, calculator); }
    Quantity log(const Quantity& argument) { return log_of(argument, calculator); }

    Budget budget;
    SymbolicCalculator calculator{budget};
};

TEST(Enclosures, HoldTheValuesAtAllMembers) {
    Budget budget;
    using Reference = double (*)(double);
    const std::vector<std::pair<Elementary, Reference>> functions{
        {Elementary::sin, std::sin}, {Elementary::cos, std::cos}, {Elementary::exp, std::exp}};
    for (const int seed : seeds(600)) {
        Generator generator(seed);
        const auto [function, reference] = generator.pick(functions);
        const Rational lower(generator.integer(-400, 400), 32);
        const Rational width(generator.integer(0, 256), 32);
        const Enclosure image = Outward(20, budget).image(function, {lower, lower + width});
        double least = HUGE_VAL;
        for (int step = 0; step <= 256; ++step) {
            const double value = reference(to_double(lower + width * Rational(step, 256)));
            ASSERT_TRUE(image.contains(Rational::from_double(value))) << seed;
            least = std::min(least, value);
        }
        EXPECT_NEAR(to_double(image.lower), least, 1e-3 * (1 + std::abs(least))) << seed;
    }
}

TEST_F(ExactValues, AreAlgebraicAtSpecialAngles) {
    EXPECT_EQ(calculator.value(sine(pi_times({-7, 6}, calculator))), number("1/2"));
    EXPECT_EQ(calculator.value(cosine(pi_times({3, 4}, calculator))), number("2x^2 - 1 @ 1"));
    EXPECT_EQ(calculator.value(cosine(pi_times({2, 5}, calculator))), number("4x^2 + 2x - 1 @ 2"));
    EXPECT_EQ(order(acos_of(Rational(-1, 2), calculator), pi_times({2, 3}, calculator)), 0);
    EXPECT_THROW(calculator.value(sine(Rational(1))), GiveUp);
}

TEST_F(ExactValues, UndoTheirInverses) {
    const Quantity angle = acos_of(Rational(3, 5), calculator);
    EXPECT_EQ(calculator.value(sine(calculator.product(Rational(2), angle))), number("24/25"));
    EXPECT_EQ(calculator.value(exp(calculator.product(Rational(-3), log(Rational(2))))),
              number("1/8"));
    EXPECT_EQ(order(log(exp(sine(Rational(1)))), sine(Rational(1))), 0);
    EXPECT_EQ(order(asin_of(sine(Rational(3)), calculator),
                    calculator.difference(pi_times(1, calculator), Rational(3))),
              0);
}

TEST_F(ExactValues, HaveASignOnlyWhereItIsProved) {
    const Quantity squares = calculator.sum(calculator.power(sine(Rational(7)), 2),
                                            calculator.power(cosine(Rational(-7)), 2));
    EXPECT_EQ(order(squares, Rational(1)), 0);
    const Rational tiny = Rational::dyadic(1, 300);
    EXPECT_EQ(order(sine(tiny), tiny), -1);
    EXPECT_EQ(order(calculator.symbol(Elementary::exp, Rational(-70000)), Rational(1)), -1);
    EXPECT_EQ(order(log(Rational(6)), calculator.sum(log(Rational(2)), log(Rational(3)))), 0);
    const Quantity negative = calculator.difference(Rational(2), exp(Rational(1)));
    EXPECT_EQ(
        order(calculator.root(calculator.product(Rational(9), calculator.power(negative, 2)), 2),
              calculator.product(Rational(-3), negative)),
        0);
    const Quantity half = calculator.product(sine(Rational(1)), cosine(Rational(1)));
    EXPECT_THROW(order(sine(Rational(2)), calculator.sum(half, half)), GiveUp);
}

TEST_F(ExactValues, AssumeAZeroThatMustThenBeProved) {
    const auto near = [&](int64_t millionths) {
        return calculator.unknown({{millionths, 1'000'000}, {millionths + 1, 1'000'000}});
    };
    const Quantity fixed_point = near(739'085);
    EXPECT_EQ(order(fixed_point, Rational(1)), -1);
    EXPECT_EQ(order(cosine(fixed_point), fixed_point), 0);
    EXPECT_TRUE(calculator.proves_assumptions());
    EXPECT_EQ(order(fixed_point, Rational(7'390'855, 10'000'000)), 0);
    EXPECT_FALSE(calculator.proves_assumptions());

    // This has no root, although its enclosure holds zero.
    calculator.forget_assumptions();
    const Quantity offset = calculator.difference(near(0), Rational(1, 2'000'000));
    EXPECT_EQ(order(calculator.power(offset, 2), Rational(-1, 1'000'000'000'000'000)), 0);
    EXPECT_FALSE(calculator.proves_assumptions());
}

}  // namespace
}  // namespace nlsat_ext::test

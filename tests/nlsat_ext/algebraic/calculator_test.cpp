#include "nlsat_ext/algebraic/calculator.h"

#include <gtest/gtest.h>

#include "nlsat_ext/algebraic/number_field.h"
#include "support/limited_budget.h"
#include "support/text.h"

namespace nlsat_ext::test {
namespace {

class CalculatorTest : public testing::Test {
protected:
    Quantity read(std::string_view text) { return calculator.input(number(text)); }

    Budget budget = limited_budget(5'000'000);
    Calculator calculator{budget};
};

TEST_F(CalculatorTest, FindsThePolynomialOfAResult) {
    const Quantity two = read("x^2 - 2 @ 2");
    const Quantity three = read("x^2 - 3 @ 2");
    EXPECT_EQ(calculator.value(calculator.sum(two, three)), number("x^4 - 10x^2 + 1 @ 4"));
    EXPECT_EQ(calculator.value(calculator.difference(two, three)), number("x^4 - 10x^2 + 1 @ 2"));
    EXPECT_EQ(calculator.value(calculator.product(two, three)), number("x^2 - 6 @ 2"));
    EXPECT_EQ(calculator.value(calculator.quotient(two, three)), number("3x^2 - 2 @ 2"));
    EXPECT_EQ(calculator.value(calculator.power(two, 21)), number("x^2 - 2^21 @ 2"));
    EXPECT_EQ(calculator.value(calculator.root(two, 2)), number("x^4 - 2 @ 2"));
    EXPECT_EQ(calculator.value(calculator.root(read("-27/8"), 3)), number("-3/2"));
}

TEST_F(CalculatorTest, TellsZeroFromNearlyZero) {
    const Quantity gap = calculator.difference(
        calculator.product(read("x^2 - 2 @ 2"), read("x^2 - 3 @ 2")), read("x^2 - 6 @ 2"));
    EXPECT_EQ(calculator.sign(gap), 0);
    EXPECT_EQ(calculator.sign(calculator.sum(gap, read("1/10^200"))), 1);
    const Quantity below = calculator.difference(gap, read("1/10^200"));
    EXPECT_EQ(calculator.sign(calculator.quotient(Rational(1), below)), -1);
    EXPECT_EQ(calculator.floor(gap), 0);
    EXPECT_EQ(calculator.floor(below), -1);
}

// By precision alone, this takes 800 million ticks.
TEST(Calculator, ProvesThatANumberIsTheSumOfManyRoots) {
    Budget budget = limited_budget(50'000'000);
    Calculator calculator(budget);
    Quantity sum = Rational(0);
    for (const int prime : {2, 3, 5, 7, 11, 13}) {
        sum = calculator.sum(sum, calculator.root(Rational(prime), 2));
    }
    const Quantity gap = calculator.difference(calculator.input(calculator.value(sum)), sum);
    EXPECT_EQ(calculator.sign(gap), 0);
    EXPECT_EQ(calculator.sign(calculator.difference(gap, number("1/10^50").rational())), -1);
}

TEST_F(CalculatorTest, RoundsDown) {
    EXPECT_EQ(calculator.floor(read("-7/2")), -4);
    EXPECT_EQ(calculator.floor(read("x^2 - 17 @ 1")), -5);
    EXPECT_EQ(calculator.floor(read("x^2 - 2*10^20 @ 2")), 14'142'135'623);
}

TEST_F(CalculatorTest, KeepsDegreesLowAlongAChain) {
    // This is twice the cosine of 2 pi / 7, so each step doubles the angle, and every third
    // returns.
    const Quantity start = read("x^3 + x^2 - 2x - 1 @ 3");
    Quantity current = start;
    for (int step = 1; step <= 60; ++step) {
        current = calculator.difference(calculator.product(current, current), Rational(2));
        EXPECT_EQ(calculator.sign(calculator.difference(current, start)), step % 3 == 0 ? 0 : -1);
    }
}

TEST_F(CalculatorTest, ProvesAZeroWithinOneNumberField) {
    const Algebraic generator = number("x^17 - x - 1 @ 1");
    const auto member = [&](std::string_view text) {
        return calculator.input(FieldElement{generator, poly(text), poly("1")}.value(budget));
    };
    const Quantity product = calculator.product(member("x^3 + 1"), member("x^5 - 2"));
    const Quantity rest = calculator.sum(member("x^8 + x^5"), member("-2x^3 - 2"));
    EXPECT_EQ(calculator.sign(calculator.difference(product, rest)), 0);
}

TEST_F(CalculatorTest, GivesUpOnANumberPastTheLimit) {
    const Integer huge = Integer(1) << 40;
    EXPECT_EQ(calculator.value(calculator.power(Rational(-1), huge + 1)), number("-1"));
    EXPECT_THROW(calculator.power(Rational(Integer(1) << 3'000'000), 2), GiveUp);
    EXPECT_THROW(calculator.root(Rational(2), huge), GiveUp);
}

}  // namespace
}  // namespace nlsat_ext::test

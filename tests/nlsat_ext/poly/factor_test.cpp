#include "nlsat_ext/poly/factor.h"

#include <gtest/gtest.h>

#include "support/generator.h"

namespace nlsat_ext::test {
namespace {

Polynomial product_of(const Factors& factors) {
    Polynomial product(factors.sign);
    for (const auto& [base, multiplicity] : factors.factors) {
        product = product * pow(base, multiplicity);
    }
    return product;
}

TEST(Factor, SplitsIntoIrreducibleFactors) {
    Budget budget;
    const Factors found = factor(poly("-6x^2(y^2 - x^2)(xz + 1)^3"), budget);
    EXPECT_EQ(found.factors.size(), 4);
    EXPECT_EQ(product_of(found), poly("x^2(x - y)(x + y)(xz + 1)^3"));
    EXPECT_EQ(factor(poly("xy + x + y + 1"), budget).factors.size(), 2);
    EXPECT_EQ(factor(poly("xy + x + y"), budget).factors.size(), 1);
    EXPECT_EQ(product_of(factor(poly("-5"), budget)), poly("-1"));
    EXPECT_EQ(factor(poly("0"), budget).sign, 0);
}

TEST(Factor, SplitsOffRepeatedFactorsAtHighDegrees) {
    Budget budget;
    const Polynomial whole = poly("(x^240 - 1)(x - 2)^3");
    const Factors found = factor(whole, budget);
    EXPECT_EQ(found.factors.size(), 2);
    EXPECT_EQ(product_of(found), whole);
}

TEST(Factor, KeepsTheProductAndItsSign) {
    Generator generator(2);
    Budget budget;
    for (int round = 0; round < 300; ++round) {
        const Polynomial first = generator.degenerate(3);
        Polynomial whole = first * generator.degenerate(3);
        const Factors found = factor(whole, budget);
        const int sign = whole.make_primitive();
        EXPECT_EQ(product_of(found), whole * sign);
        EXPECT_TRUE(found.factors.size() > 1 || found.factors.at(0).multiplicity > 1) << whole;
        for (const auto& each : found.factors) {
            EXPECT_EQ(each.base.leading_sign(), 1);
        }
    }
}

TEST(Factor, KeepsTheProductOfAPolynomialTooLargeToSplit) {
    Budget budget;
    const Polynomial large = poly("-y(x^20000 - z^20000)");
    EXPECT_EQ(product_of(factor(large, budget)), large);
}

// FLINT cannot be interrupted, and takes seconds for some quadrics in this many variables.
TEST(Factor, LeavesAPolynomialInManyVariablesWhole) {
    Polynomial sum;
    for (Var var = z; var < 130; ++var) {
        sum = sum + Polynomial::variable(var);
    }
    Budget budget;
    const Factors found = factor(sum * poly("x + 2y"), budget);
    ASSERT_EQ(found.factors.size(), 1);
    EXPECT_EQ(found.factors[0].base, sum * poly("x + 2y"));
}

TEST(SquareFreePart, KeepsEachFactorOnce) {
    Budget budget;
    EXPECT_EQ(square_free_part(poly("-4y^2(x - y)^3(z + 1)"), budget), poly("y(x - y)(z + 1)"));
}

}  // namespace
}  // namespace nlsat_ext::test

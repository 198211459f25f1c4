#include "nlsat_ext/poly/factor.h"

#include <gtest/gtest.h>

#include <map>

#include "nlsat_ext/poly/flint_cost.h"
#include "support/generator.h"
#include "support/limited_budget.h"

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

TEST(Factor, TellsProductsFromSumsOfProducts) {
    Budget budget;
    for (const char* product :
         {"(x + y)(z + w)", "(xz + y)(z + w + 1)", "(xy + z^2 + 1)(z + wv)"}) {
        EXPECT_EQ(factor(poly(product), budget).factors.size(), 2) << product;
    }
    const Polynomial ring = poly("xy + yz + zw + wv + vx");
    const Ticks start = budget.spent();
    EXPECT_EQ(factor(ring, budget).factors.size(), 1);
    EXPECT_LT(budget.spent() - start, flint_factor_ticks(ring));
}

TEST(Factor, SplitsOffRepeatedFactorsAtHighDegrees) {
    Budget budget;
    const Polynomial whole = poly("(x^240 - 1)(x - 2)^3");
    const Factors found = factor(whole, budget);
    EXPECT_EQ(found.factors.size(), 2);
    EXPECT_EQ(product_of(found), whole);
}

TEST(Factor, SurvivesAWrongGuessOfALeadingCoefficient) {
    Budget budget;
    const Polynomial whole =
        poly("xz - yz^2 - yzw - y + zwv - z + w^2v - w") *
        poly(
            "x^3yzwv + x^3yv - 5x^3y - x^3w^2v^2 + x^3wv + x^3 - xy^2z^2wv - xy^2zv + 5xy^2z + "
            "2xyzw^2v^2 - 2xyzwv + 9xyz + xywv^2 - 5xywv - xyv + 5xy - 2xz - xw^3v^3 + 2xw^2v^2 - "
            "x - 10y^2z^2 - y^2zwv - 10y^2zw - y^2v - 5y^2 + 2yz^2 + 9yzwv + 2yzw - 10yz + yw^2v^2 "
            "+ 10yw^2v - ywv - 10yw - yv + 6y - 2zwv + 2z + w^2v^2 - 2w^2v - wv + 2w - 1");
    EXPECT_EQ(product_of(factor(whole, budget)), whole);
}

TEST(Factor, KeepsASquareLessAVariableWhole) {
    // FLINT 2.9 splits some of these, as if the variable were a square.
    constexpr NumVar count = 9;
    Polynomial sum;
    for (NumVar var = 0; var < count; ++var) {
        sum = sum + Polynomial::variable(var);
    }
    for (NumVar first = 0; first < count; ++first) {
        for (NumVar second = 0; second < count; ++second) {
            Budget budget;
            const Polynomial own = Polynomial::variable(first);
            const Polynomial whole = pow(sum - own + own * Polynomial::variable(second), 2) - own;
            const Factors found = factor(whole, budget);
            EXPECT_EQ(product_of(found), whole);
        }
    }
}

TEST(Factor, SplitsHighDegreesInManyVariablesWhereThatNeedsNoLifting) {
    Budget budget;
    const Polynomial whole = poly("x^3 + y^3 + xy + 1") * poly("z^3 + w^3 + v^3 + zv + 2");
    const Factors found = factor(whole, budget);
    EXPECT_TRUE(found.irreducible);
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
TEST(Factor, SplitsAPolynomialInManyVariablesOnlyIfItIsLinearInOne) {
    Polynomial squares;
    for (NumVar var = z; var < 60; ++var) {
        squares = squares + Polynomial::variable(var, 2);
    }
    Budget budget;
    const Factors whole = factor(squares * poly("x^2 + 2y^2"), budget);
    ASSERT_EQ(whole.factors.size(), 1);
    EXPECT_EQ(whole.factors[0].base, squares * poly("x^2 + 2y^2"));

    const Factors split = factor(squares * poly("x + 2y"), budget);
    EXPECT_EQ(split.factors.size(), 2);
    EXPECT_EQ(product_of(split), squares * poly("x + 2y"));
}

TEST(Factor, LeavesALinearPolynomialWholeIfItsContentIsCostly) {
    Polynomial sum;
    for (NumVar var = z; var < 130; ++var) {
        sum = sum + Polynomial::variable(var);
    }
    Budget budget;
    const Factors found = factor(sum * poly("x + 2y"), budget);
    ASSERT_EQ(found.factors.size(), 1);
    EXPECT_EQ(found.factors[0].base, sum * poly("x + 2y"));
    EXPECT_FALSE(found.irreducible);
}

TEST(Factor, TakesTheContentsOfLinearVariablesOneAfterAnother) {
    Budget budget;
    const Polynomial whole = poly("-(xy + z)(y + w + 1)(z^2 - v^2)(z + w)^2");
    const Factors found = factor(whole, budget);
    EXPECT_TRUE(found.irreducible);
    EXPECT_EQ(found.factors.size(), 5);
    EXPECT_EQ(product_of(found), whole);
}

TEST(Factor, SplitsOffRepeatedFactorsOfAPolynomialTooLargeForFlint) {
    Polynomial sum;
    for (NumVar var = z; var < 70; ++var) {
        sum = sum + Polynomial::variable(var, 2);
    }
    Budget budget;
    const Factors found = factor(sum * poly("(xy + 2)^2"), budget);
    ASSERT_EQ(found.factors.size(), 2);
    EXPECT_EQ(product_of(found), sum * poly("(xy + 2)^2"));
    EXPECT_FALSE(found.irreducible);
}

TEST(Factor, AHugeFactorisationCanBeInterrupted) {
    const Polynomial huge = poly("((x + 2y + 3z + 1)^9 + x^400)^2((x - y - 5z + 7)^9 + z^400)");
    Budget budget = limited_budget(4'000'000);
    EXPECT_THROW(factor(huge, budget), OutOfTicks);
    EXPECT_LT(budget.spent(), 10'000'000);
}

std::map<std::string, uint32_t> by_base(const std::vector<UnivariateFactor>& factors) {
    std::map<std::string, uint32_t> multiplicities;
    for (const auto& [base, multiplicity] : factors) {
        multiplicities[printed(Polynomial(base, x))] = multiplicity;
    }
    return multiplicities;
}

TEST(Factor, UnivariateFactorsArePrimitiveWithTheirMultiplicities) {
    const auto dense = [](std::string_view text) { return poly(text).to_univariate(); };
    Budget budget;
    const Univariate p = dense("-6(x^2 - 1)(1 - 2x)^3");
    EXPECT_EQ(by_base(square_free_factors(p, budget)),
              by_base({{dense("x^2 - 1"), 1}, {dense("2x - 1"), 3}}));
    EXPECT_EQ(by_base(irreducible_factors(p, budget).value()),
              by_base({{dense("x - 1"), 1}, {dense("x + 1"), 1}, {dense("2x - 1"), 3}}));
    EXPECT_FALSE(irreducible_factors(dense("x^500 - 4"), budget));
}

}  // namespace
}  // namespace nlsat_ext::test

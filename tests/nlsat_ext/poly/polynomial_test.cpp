#include "nlsat_ext/poly/polynomial.h"

#include <gtest/gtest.h>

#include "support/generator.h"
#include "support/reference_algebra.h"

namespace nlsat_ext::test {
namespace {

TEST(Polynomial, PrintsTermsInDecreasingOrder) {
    EXPECT_EQ(printed(poly("1 - y^2 + 3yx + x^2")), "1*x0^2 + 3*x0*x1 - 1*x1^2 + 1");
    EXPECT_EQ(printed(poly("(x + y)(x - y) - x^2 + y^2")), "0");
}

TEST(Polynomial, IsTakenApartInAnyVariable) {
    const Polynomial p = poly("x^2y^3 + zy^3 + 4xy - 7");
    EXPECT_EQ(p.degree(y), 3);
    EXPECT_EQ(p.degree(w), 0);
    EXPECT_EQ(p.total_degree(), 5);
    EXPECT_EQ(p.variables(), (std::vector{x, y, z}));
    EXPECT_EQ(p.coefficients_in(y),
              (std::vector{poly("-7"), poly("4x"), poly("0"), poly("x^2 + z")}));
    EXPECT_EQ(p.reductum(y, 2), poly("4xy - 7"));
    EXPECT_EQ(p.derivative(y), poly("3x^2y^2 + 3zy^2 + 4x"));
}

TEST(Polynomial, MakePrimitiveReturnsTheSignThatItRemoves) {
    Polynomial p = poly("-6x + 2^70y");
    EXPECT_EQ(p.make_primitive(), -1);
    EXPECT_EQ(p, poly("3x - 2^69y"));
    EXPECT_EQ(Polynomial().make_primitive(), 0);
}

TEST(Polynomial, ArithmeticCommutesWithEvaluation) {
    Generator generator(1);
    for (int round = 0; round < 200; ++round) {
        // Products of long operands go through FLINT, and those of short ones do not.
        const size_t terms = generator.integer(1, 40);
        const Polynomial a = generator.sparse(3, 6, terms) * (Integer(1) << (round % 70));
        const Polynomial b = generator.sparse(3, 6, terms);
        const std::vector<Rational> place{Rational(round - 99, 7), Rational(5, 3), -11};
        const Rational left = value_at(a, place);
        const Rational right = value_at(b, place);
        EXPECT_EQ(value_at(a + b, place), left + right);
        EXPECT_EQ(value_at(a - b, place), left - right);
        EXPECT_EQ(value_at(a * b, place), left * right);
        EXPECT_EQ((a + b) * (a - b), pow(a, 2) - pow(b, 2));
    }
}

TEST(Polynomial, MultipliesOverThousandsOfVariables) {
    constexpr NumVar count = 5000;
    TermSum sum;
    for (NumVar var = 0; var < count; ++var) {
        sum.add(Polynomial::variable(1000 * var), var + 1);
    }
    const Polynomial line = std::move(sum).total();
    const Polynomial product = line * poly("x + 1");
    EXPECT_EQ(product.size(), 2 * count);
    EXPECT_EQ(product.variables().size(), count);
    EXPECT_EQ(product.derivative(1000 * (count - 1)), poly("5000x + 5000"));
}

TEST(Polynomial, GivesUpPastTheDegreeLimit) {
    const Polynomial highest = Polynomial::variable(x, max_degree);
    EXPECT_THROW(highest * poly("x"), GiveUp);
    EXPECT_THROW((highest + poly("(y + 1)^20")) * poly("(x + 1)^20"), GiveUp);
}

}  // namespace
}  // namespace nlsat_ext::test

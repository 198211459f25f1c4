#include "nlsat_ext/poly/rational.h"

#include <gtest/gtest.h>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

TEST(Rational, IsKeptInLowestTerms) {
    EXPECT_EQ(printed(Rational(6, -4)), "-3/2");
    EXPECT_EQ(printed(Rational(0, -4)), "0");
    EXPECT_EQ(Rational::dyadic(-12, 3), Rational(-3, 2));
    EXPECT_EQ(Rational::dyadic(16, 2), Rational(4));
    EXPECT_EQ(Rational::dyadic(0, 70), Rational(0));
}

TEST(Rational, ComputesExactly) {
    EXPECT_EQ(Rational(1, 6) + Rational(1, 3), Rational(1, 2));
    EXPECT_EQ(Rational(1, 6) - Rational(1, 2), Rational(-1, 3));
    EXPECT_EQ(Rational(2, 3) * Rational(9, 4), Rational(3, 2));
    EXPECT_EQ(Rational(2, 3) / Rational(-4, 9), Rational(-3, 2));
    const Integer large = Integer(1) << 62;
    EXPECT_LT(Rational(large - 1, large), Rational(large, large + 1));
}

TEST(Rational, RefusesADenominatorOfZero) {
    EXPECT_THROW(Rational(1) / Rational(0), std::logic_error);
}

}  // namespace
}  // namespace nlsat_ext::test

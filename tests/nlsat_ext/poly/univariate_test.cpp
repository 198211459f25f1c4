#include "nlsat_ext/poly/univariate.h"

#include <gtest/gtest.h>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

Univariate dense(std::string_view text) {
    return poly(text).to_univariate();
}

TEST(Univariate, EvaluatesExactly) {
    Budget budget;
    const Univariate p = dense("9x^2 - 1");
    EXPECT_EQ(p.sign_at(Rational(1, 3), budget), 0);
    EXPECT_EQ(p.sign_at(number("(10^40 - 1)/(3*10^40)").rational(), budget), -1);
    EXPECT_EQ(p.scaled_value_at(3, 2, budget), 81 - 16);
    EXPECT_EQ(dense("x^7 - 5x^3").scaled_value_at(3, 1, budget), 2187 - 5 * 27 * 16);
    EXPECT_EQ(dense("32x^9 - 243x^4").sign_at(Rational(3, 2), budget), 0);
}

}  // namespace
}  // namespace nlsat_ext::test

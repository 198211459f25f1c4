#include "nlsat_ext/poly/univariate.h"

#include <gtest/gtest.h>

#include <map>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

Univariate dense(std::string_view text) {
    return poly(text).to_univariate();
}

std::map<std::string, uint32_t> by_base(const std::vector<UnivariateFactor>& factors) {
    std::map<std::string, uint32_t> multiplicities;
    for (const auto& [base, multiplicity] : factors) {
        multiplicities[printed(Polynomial(base, x))] = multiplicity;
    }
    return multiplicities;
}

TEST(Univariate, EvaluatesExactly) {
    const Univariate p = dense("9x^2 - 1");
    EXPECT_EQ(p.sign_at(Rational(1, 3)), 0);
    EXPECT_EQ(p.sign_at(number("(10^40 - 1)/(3*10^40)").rational()), -1);
    EXPECT_EQ(p.scaled_value_at(3, 2), 81 - 16);
}

TEST(Univariate, FindsCommonDivisors) {
    EXPECT_EQ(gcd(dense("(x^2 - 2)(x + 1)"), dense("(x^2 - 2)(x - 1)")), dense("x^2 - 2"));
    EXPECT_TRUE(divides(dense("x^2 - 2"), dense("x^4 - 4")));
    EXPECT_FALSE(divides(dense("x^2 - 2"), dense("x^4 - 2")));
}

TEST(Univariate, FactorsArePrimitiveWithTheirMultiplicities) {
    const Univariate p = dense("-6(x^2 - 1)(1 - 2x)^3");
    EXPECT_EQ(by_base(square_free_factors(p)),
              by_base({{dense("x^2 - 1"), 1}, {dense("2x - 1"), 3}}));
    EXPECT_EQ(by_base(irreducible_factors(p)),
              by_base({{dense("x - 1"), 1}, {dense("x + 1"), 1}, {dense("2x - 1"), 3}}));
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/algebraic/rational_roots.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "support/generator.h"
#include "support/limited_budget.h"

namespace nlsat_ext::test {
namespace {

void expect_split(const std::set<Rational>& roots, const Polynomial& cofactor) {
    Polynomial product = cofactor;
    for (const Rational& root : roots) {
        product = product * (poly("x") * root.denominator() - Polynomial(root.numerator()));
    }
    SCOPED_TRACE(printed(product));
    Univariate polynomial = product.to_univariate();
    Budget budget;
    std::vector<Rational> found = remove_rational_roots(polynomial, budget);
    std::sort(found.begin(), found.end());
    EXPECT_EQ(found, std::vector<Rational>(roots.begin(), roots.end()));
    EXPECT_EQ(Polynomial(polynomial, x), cofactor);
}

TEST(RationalRoots, IgnoresRootsThatExistOnlyModuloEveryPrime) {
    expect_split({}, poly("(x^2 - 13)(x^2 - 17)(x^2 - 221)"));
    expect_split({Rational(-7, 3)}, poly("(x^2 - 13)(x^2 - 17)(x^2 - 221)"));
}

TEST(RationalRoots, GoesPastThePrimesModuloWhichRootsCollide) {
    std::set<Rational> integers;
    for (int64_t root = -30; root <= 30; ++root) {
        integers.insert(root);
    }
    expect_split(integers, poly("1"));
}

TEST(RationalRoots, FindsPlantedRootsOfAnySize) {
    Generator generator(1);
    const std::vector<std::string> cofactors{"1", "x^2 + 1", "3x^3 - 2", "x^4 - 10^40 - 1"};
    for (int round = 0; round < 300; ++round) {
        std::set<Rational> roots;
        for (int64_t count = generator.integer(1, 4); count > 0; --count) {
            const auto size = [&] {
                return pow(Integer(generator.integer(1, 9)), generator.integer(1, 40));
            };
            roots.insert(Rational(size() * generator.integer(-3, 3), size()));
        }
        expect_split(roots, poly(generator.pick(cofactors)));
    }
}

// Factoring this polynomial takes FLINT seconds, during which no limit can stop it.
TEST(RationalRoots, NeedsLittleWorkWhereFactoringNeedsMuch) {
    Univariate polynomial = poly("x^240 - 1").to_univariate();
    Budget budget = limited_budget(100'000);
    EXPECT_EQ(remove_rational_roots(polynomial, budget).size(), 2);
    EXPECT_EQ(polynomial.degree(), 238);
}

}  // namespace
}  // namespace nlsat_ext::test

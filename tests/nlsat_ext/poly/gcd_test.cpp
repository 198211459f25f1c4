#include "nlsat_ext/poly/gcd.h"

#include <gtest/gtest.h>

#include "nlsat_ext/poly/modular_image.h"
#include "support/generator.h"

namespace nlsat_ext::test {
namespace {

TEST(Gcd, IsPrimitive) {
    Budget budget;
    EXPECT_EQ(gcd(poly("-4(x - y)(z + 1)"), poly("6(y - x)(z - 1)"), budget), poly("x - y"));
    EXPECT_EQ(
        gcd(poly("2(x^2 - 2)(x + 1)").to_univariate(), poly("4(x^2 - 2)x").to_univariate(), budget),
        poly("x^2 - 2").to_univariate());
}

TEST(Gcd, StepsAndModularImagesAgreeWithFlint) {
    Generator generator(5);
    Budget budget;
    int coprime = 0;
    for (int round = 0; round < 400; ++round) {
        const Polynomial shared = round % 2 == 0 ? Polynomial(1) : generator.degenerate(3);
        const Polynomial a = generator.degenerate(3) * shared;
        const Polynomial b = generator.degenerate(3) * shared;
        const Polynomial expected = gcd(a, b, budget);
        EXPECT_EQ(gcd_in_steps(a, b, budget), expected) << a << " and " << b;
        EXPECT_EQ(are_surely_coprime(a, b, budget), expected.is_constant()) << a << " and " << b;
        EXPECT_TRUE(expected.is_constant() || !is_surely_square_free(a * b, budget));
        coprime += expected.is_constant();
    }
    EXPECT_GT(coprime, 50);
    EXPECT_TRUE(is_surely_square_free(poly("(x + y)(x - y)(z^2 + 1)"), budget));
}

}  // namespace
}  // namespace nlsat_ext::test

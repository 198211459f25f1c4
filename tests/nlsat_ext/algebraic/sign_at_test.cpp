#include "nlsat_ext/algebraic/sign_at.h"

#include <gtest/gtest.h>

#include "support/generator.h"
#include "support/reference_algebra.h"

namespace nlsat_ext::test {
namespace {

int sign(std::string_view polynomial, const std::vector<std::string>& values) {
    Budget budget;
    return sign_at(poly(polynomial), point(values), budget);
}

TEST(SignAt, ProvesZerosAtIrrationalPoints) {
    EXPECT_EQ(sign("x^4 - 4", {"x^2 - 2 @ 1"}), 0);
    EXPECT_EQ(sign("x + y", {"x^2 - 2 @ 1", "x^2 - 2 @ 2"}), 0);
    EXPECT_EQ(sign("x + y - z", {"x^2 - 2 @ 2", "x^2 - 3 @ 2", "x^4 - 10x^2 + 1 @ 4"}), 0);
    EXPECT_EQ(sign("x + y - z", {"x^2 - 2 @ 2", "x^2 - 3 @ 2", "x^4 - 10x^2 + 1 @ 3"}), 1);
    EXPECT_EQ(sign("xyz + 1", {"x^3 - 3x + 1 @ 1", "x^3 - 3x + 1 @ 2", "x^3 - 3x + 1 @ 3"}), 0);
}

TEST(SignAt, DoesNotTakeATinyValueForZero) {
    // Powers of a unit are as small as the size of their coefficients allows.
    EXPECT_EQ(sign("(x - 1)^150(1 - y)^151", {"x^2 - 2 @ 2", "x^2 - 2 @ 2"}), -1);
    EXPECT_EQ(sign("(y - x)^61", {"x^2 - 2 @ 2", "x^2 - 3 @ 2"}), 1);
    EXPECT_EQ(sign("x - y", {"x^2 - 2 @ 2", "10^300x^2 - 2*10^300 - 1 @ 2"}), -1);
}

TEST(SignAt, IsExactBeyondTheRangeOfDoubles) {
    EXPECT_EQ(sign("x^2", {"1/10^200"}), 1);
    EXPECT_EQ(sign("x", {"-1/10^400"}), -1);
    EXPECT_EQ(sign("x^2y^2 - 1", {"1/10^200", "10^200"}), 0);
    EXPECT_EQ(sign("x^2y - 10^400", {"10^200", "2"}), 1);
    EXPECT_EQ(sign("10^400x - 1", {"0"}), -1);
    EXPECT_EQ(sign("x - 2^62", {"2^62 + 1"}), 1);
    EXPECT_EQ(sign("xy - 2", {"x^2 - 2*10^800 @ 2", "10^800x^2 - 2 @ 2"}), 0);
}

TEST(SignAt, TheFilterDecidesClearCasesOnly) {
    EXPECT_EQ(filtered_sign_at(poly("x^2 - y"), point({"x^2 - 2 @ 2", "3"})), -1);
    EXPECT_EQ(filtered_sign_at(poly("x^2 - y"), point({"x^2 - 2 @ 2", "2"})), std::nullopt);
}

TEST(SignAt, AgreesWithRationalArithmeticNextToZero) {
    Generator generator(6);
    Budget budget;
    for (int round = 0; round < 1000; ++round) {
        Point place(3);
        std::vector<Rational> values;
        for (NumVar var = 0; var < 3; ++var) {
            const Rational base = generator.rational();
            values.push_back(base * Rational::dyadic(Integer(1) << 300, generator.integer(0, 600)));
            place.set(var, values.back());
        }
        const Polynomial polynomial = generator.sparse(3, 4, 5);
        const Rational value = value_at(polynomial, values);
        ASSERT_EQ(sign_at(polynomial, place, budget), value.sign()) << polynomial;
        const int64_t offset = generator.integer(-1, 1);
        ASSERT_EQ(sign_at(polynomial * value.denominator() + Polynomial(offset - value.numerator()),
                          place, budget),
                  offset)
            << polynomial;
    }
}

TEST(SignAt, FindsTheOffsetOfConstructedIdentities) {
    // Each relation vanishes at the point, and so does every combination of them.
    const Point place = point({"x^2 - 2 @ 2", "x^2 - 3 @ 1", "x^2 - 6 @ 1", "x^4 - 2 @ 2"});
    const std::vector relations{poly("xy - z"), poly("w^2 - x"), poly("xz - 2y")};
    Generator generator(7);
    Budget budget;
    for (int round = 0; round < 150; ++round) {
        Polynomial zero;
        for (const Polynomial& relation : relations) {
            zero = zero + relation * generator.sparse(4, 2, 2);
        }
        const int64_t offset = generator.integer(-1, 1);
        ASSERT_EQ(sign_at(zero * (Integer(1) << (3 * round)) + Polynomial(offset), place, budget),
                  offset)
            << zero;
    }
}

TEST(SignAt, NeedsNoMinimalPolynomial) {
    Budget budget;
    const Point root_of_two = point({"(x^2 - 2)(x^200 + 3) @ 2", "x^2 - 8 @ 2"});
    EXPECT_EQ(root_of_two[x].defining_polynomial().degree(), 202);
    EXPECT_EQ(sign_at(poly("xy - 4"), root_of_two, budget), 0);
    EXPECT_EQ(sign_at(poly("10^40(xy - 4) - 1"), root_of_two, budget), -1);
    EXPECT_EQ(sign_at(poly("x^4 - 4"), root_of_two, budget), 0);
}

}  // namespace
}  // namespace nlsat_ext::test

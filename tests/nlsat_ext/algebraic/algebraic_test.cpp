#include "nlsat_ext/algebraic/algebraic.h"

#include <gtest/gtest.h>

#include <cmath>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

TEST(Algebraic, OrdersNumbersThatDoublesCannotTellApart) {
    const std::vector<std::string> increasing{"-10^400 - 1",
                                              "x^2 - 10^800 - 1 @ 1",
                                              "-10^400",
                                              "-1/10^400",
                                              "0",
                                              "10^900x^3 - 2 @ 1",
                                              "2/10^300",
                                              "10^80x^4 - 4*10^80 + 1 @ 2",
                                              "x^2 - 2 @ 2",
                                              "10^80x^2 - 2*10^80 - 1 @ 2",
                                              "2^62 - 1",
                                              "x^2 - 2^124 + 1 @ 2",
                                              "2^62",
                                              "2^1024",
                                              "x^3 - 2^3072 - 1 @ 1",
                                              "10^4000"};
    for (size_t i = 0; i < increasing.size(); ++i) {
        for (size_t j = 0; j < increasing.size(); ++j) {
            // Fresh numbers each time: a comparison tightens them.
            EXPECT_TRUE((number(increasing[i]) <=> number(increasing[j])) == (i <=> j))
                << increasing[i] << " against " << increasing[j];
        }
    }
}

TEST(Algebraic, RecognisesARootUnderAnotherPolynomial) {
    EXPECT_EQ(number("(x^2 - 2)(x^3 - 5) @ 2"), number("(x^2 - 2)(x^2 - 3) @ 3"));
    EXPECT_NE(number("(x^2 - 2)(x^3 - 5) @ 3"), number("(x^2 - 2)(x^2 - 3) @ 4"));
    EXPECT_EQ(number("(x^2 - 2)(x^3 - 5) @ 3").defining_polynomial(),
              poly("x^3 - 5").to_univariate());
}

TEST(Algebraic, ScaledFloorMatchesIntegerSquareRoots) {
    for (const size_t bits : {0, 1, 61, 62, 63, 1000}) {
        const Integer expected = floor_sqrt(Integer(2) << (2 * bits));
        EXPECT_EQ(number("(x^2 - 2)(x^2 + 3) @ 2").scaled_floor(bits), expected);
        EXPECT_EQ(number("x^2 - 2 @ 1").scaled_floor(bits), -expected - 1);
    }
    EXPECT_EQ(number("-1/3").scaled_floor(2), -2);
}

TEST(Algebraic, ApproximatesOnlyWhatADoubleCanHold) {
    EXPECT_NEAR(number("x^3 - 2 @ 1").approximate(), std::cbrt(2.0), 0x1p-48);
    EXPECT_EQ(number("0").approximate(), 0);
    for (const char* extreme : {"10^400", "-1/10^400", "10^800x^2 - 2 @ 2", "x^3 + 10^1000 @ 1"}) {
        EXPECT_TRUE(std::isnan(number(extreme).approximate())) << extreme;
    }
}

}  // namespace
}  // namespace nlsat_ext::test

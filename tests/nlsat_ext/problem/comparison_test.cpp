#include "nlsat_ext/problem/comparison.h"

#include <gtest/gtest.h>

#include "support/generator.h"
#include "support/reference_algebra.h"

namespace nlsat_ext::test {
namespace {

TEST(Comparison, TighteningRoundsTheConstant) {
    EXPECT_EQ(tightened_for_integers(comparison("2x + 4y > 1")).polynomial, poly("2 - 2x - 4y"));
    EXPECT_EQ(tightened_for_integers(comparison("3x < -3")).polynomial, poly("3x + 6"));
    EXPECT_TRUE(tightened_for_integers(comparison("2xy = 2z + 1")).polynomial.is_constant());
}

TEST(Comparison, TighteningKeepsTheIntegerSolutions) {
    Generator generator(1);
    for (int round = 0; round < 2000; ++round) {
        const Polynomial multiple = generator.sparse(2, 2, 3) * generator.integer(1, 4);
        const Comparison given{multiple + Polynomial(generator.integer(-5, 5)),
                               generator.relation()};
        const Comparison tight = tightened_for_integers(given);
        const std::vector<Rational> place{generator.integer(-2, 2), generator.integer(-2, 2)};
        EXPECT_EQ(holds(tight.relation, value_at(tight.polynomial, place).sign()),
                  holds(given.relation, value_at(given.polynomial, place).sign()));
    }
}

}  // namespace
}  // namespace nlsat_ext::test

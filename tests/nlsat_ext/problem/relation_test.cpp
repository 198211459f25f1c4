#include "nlsat_ext/problem/relation.h"

#include <gtest/gtest.h>

namespace nlsat_ext::test {
namespace {

TEST(Relation, NegationAndScalingActOnTheSetOfSigns) {
    for (int bits = 0; bits < 8; ++bits) {
        const auto relation = static_cast<Relation>(bits);
        for (const int sign : {-1, 0, 1}) {
            EXPECT_NE(holds(negation(relation), sign), holds(relation, sign));
            EXPECT_EQ(holds(scaled(relation, -1), -sign), holds(relation, sign));
        }
        EXPECT_EQ(scaled(relation, 1), relation);
    }
}

}  // namespace
}  // namespace nlsat_ext::test

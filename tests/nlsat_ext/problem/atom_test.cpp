#include "nlsat_ext/problem/atom.h"

#include <gtest/gtest.h>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

TEST(FeasibleSet, FollowsEachRelationThroughADoubleRoot) {
    EXPECT_EQ(printed(solutions("x^2(x - 1) < 0")), "{(-oo, 0) (0, 1)}");
    EXPECT_EQ(printed(solutions("x^2(x - 1) <= 0")), "{(-oo, 1]}");
    EXPECT_EQ(printed(solutions("x^2(x - 1) = 0")), "{[0, 0] [1, 1]}");
    EXPECT_EQ(printed(solutions("x^2(x - 1) >= 0")), "{[0, 0] [1, oo)}");
    EXPECT_EQ(printed(solutions("x^2(x - 1) > 0")), "{(1, oo)}");
    EXPECT_TRUE(solutions("0 = 0").is_all());
    EXPECT_TRUE(solutions("0 < 0").is_empty());
}

TEST(FeasibleSet, ARootAtomIsFalseWhereItsRootIsMissing) {
    Scene scene;
    const Literal above =
        scene.atoms.root_literal(y, Relation::greater, scene.intern("xy^2 - x^2"), 2);
    const auto at = [&](Literal literal, const char* value) {
        return printed(scene.allowed({&literal, 1}, y, point({value})));
    };
    EXPECT_EQ(at(above, "4"), "{(2, oo)}");
    EXPECT_EQ(at(~above, "4"), "{(-oo, 2]}");
    EXPECT_EQ(at(above, "-1"), "{}");
    EXPECT_EQ(at(~above, "-1"), "{(-oo, oo)}");
    EXPECT_EQ(at(above, "0"), "{}") << "a nullified polynomial has no roots to count";
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/intervals/box.h"

#include <gtest/gtest.h>

#include "nlsat_ext/explain/intervals.h"
#include "support/generator.h"
#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

TEST(Box, BoundsFromASumOfSquaresSettleAProduct) {
    Scene scene;
    Box box(scene.atoms, scene.sample, scene.budget);
    const std::vector<Literal> ball = scene.literals({"x^2 + y^2 + z^2 < 1"});
    box.assume(ball[0]);
    box.assume(scene.literal(comparison("w > 3")));
    ASSERT_TRUE(box.propagate(4));
    const BoolVar product = scene.literal(comparison("xyz < 1")).var();
    EXPECT_EQ(box.truth(product), true);
    EXPECT_EQ(box.support(product), ball);
    EXPECT_EQ(box.truth(scene.literal(comparison("x + y < 1")).var()), std::nullopt);
}

TEST(Box, ARefutationByRoundingKeepsItsPremises) {
    Scene scene;
    const std::vector domains(4, Domain::integer);
    Box box(scene.atoms, scene.sample, scene.budget, domains);
    // The product gives an open end at -2^53, which rounding leaves alone.
    for (const Literal literal : scene.literals({"x > yz", "y = -2^26", "z = 2^27"})) {
        box.assume(literal);
    }
    ASSERT_TRUE(box.propagate(4));
    box.assume(scene.literal(comparison("x < 1 - 2^53")));
    ASSERT_FALSE(box.propagate(4));
    EXPECT_EQ(box.contradiction().size(), 4);
}

TEST(Box, ARefutationKeepsOnlyTheBoundsThatItNeeds) {
    Scene scene;
    Box box(scene.atoms, scene.sample, scene.budget);
    const std::vector<Literal> core = scene.literals({"x^3y + z^2 + y = 0"});
    EXPECT_EQ(refute_by_intervals(core, scene.literals({"x > 0", "x < 5", "y > 0", "z > 1"}), box),
              scene.literals({"x > 0", "y > 0"}));
    EXPECT_EQ(refute_by_intervals(core, scene.literals({"x > 0", "y >= 0"}), box), std::nullopt);
}

TEST(Box, KeepsEveryPointThatSatisfiesItsAssumptions) {
    Generator generator(3);
    int settled = 0;
    for (int round = 0; round < 1500; ++round) {
        Scene scene;
        Box box(scene.atoms, scene.sample, scene.budget);
        const Point place = generator.point(3);
        const auto true_literal = [&](size_t dimension) {
            const Literal literal =
                scene.literal({generator.degenerate(dimension), generator.relation()});
            return scene.all_hold({&literal, 1}, place) ? literal : ~literal;
        };
        for (int count = 0; count < 12; ++count) {
            box.assume(true_literal(1 + count % 3));
        }
        ASSERT_TRUE(box.propagate(8)) << round;
        const Literal other = true_literal(3);
        const std::optional<bool> truth = box.truth(other.var());
        ASSERT_NE(truth, other.is_negated()) << round;
        settled += truth.has_value();
    }
    EXPECT_GT(settled, 150);
}

}  // namespace
}  // namespace nlsat_ext::test

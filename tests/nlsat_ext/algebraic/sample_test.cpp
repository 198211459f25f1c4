#include "nlsat_ext/algebraic/sample.h"

#include <gtest/gtest.h>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "support/generator.h"
#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

TEST(Sample, TheLatestVariableFollowsTheOrderOfAssignment) {
    Scene scene;
    scene.sample.push(z, number("1"));
    scene.sample.push(x, number("1"));
    EXPECT_EQ(scene.sample.latest(scene.intern("x + z")), x);
    EXPECT_EQ(scene.sample.latest(scene.intern("x + y + z")), y);
}

TEST(Sample, ResultsOutliveAReassignmentOfTheSameValue) {
    Scene scene;
    const Poly p = scene.intern("y^2 - x");
    scene.assign({"2"});
    scene.sample.roots(p, y);
    const uint64_t spent = scene.budget.spent();
    scene.sample.pop();
    scene.assign({"2"});
    scene.sample.roots(p, y);
    EXPECT_EQ(scene.budget.spent(), spent);
}

TEST(Sample, CachedResultsAreNeverStale) {
    Scene scene;
    Sample& sample = scene.sample;
    Generator generator(12);
    const std::vector polys{scene.intern("x^2 - y^2"), scene.intern("xy - 2"),
                            scene.intern("x + y - 1")};
    for (int round = 0; round < 1000; ++round) {
        for (int64_t undone = generator.integer(1, 2); undone > 0 && sample.depth() > 0; --undone) {
            sample.pop();
        }
        for (const NumVar var : generator.permutation(2)) {
            if (!sample.is_assigned(var)) {
                sample.push(var, generator.value());
            }
        }
        const Poly p = generator.pick(polys);
        const NumVar var = round % 2;
        ASSERT_EQ(sample.roots(p, var).roots,
                  roots_at(*p, var, sample.point(), scene.budget).roots);
        for (const Poly& each : polys) {
            ASSERT_EQ(sample.sign(each), unfiltered_sign_at(*each, sample.point(), scene.budget));
        }
    }
}

}  // namespace
}  // namespace nlsat_ext::test

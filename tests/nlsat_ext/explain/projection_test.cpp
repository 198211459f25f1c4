#include "nlsat_ext/explain/projection.h"

#include <gtest/gtest.h>

#include <set>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

/// Takes all levels out of the projection.
void expect_gathered(Projection& projection, const std::vector<const char*>& expected) {
    std::set<std::string> found;
    while (const std::optional<Projection::Level> level = projection.next_level()) {
        for (const Poly& each : level->polys) {
            found.insert(printed(*each));
        }
    }
    std::set<std::string> wanted;
    for (const char* text : expected) {
        wanted.insert(printed(poly(text)));
    }
    EXPECT_EQ(found, wanted);
}

// Jovanović and de Moura, Example 3. At 0 the resultant vanishes through its factor x, so its other
// factor is not needed.
TEST(Projection, GathersTheFactorsThatMatterAtTheSample) {
    for (const auto& [value, factor] : {std::pair{"0", "x"}, {"1/8", "16x^3 - 8x^2 + x + 16"}}) {
        Scene scene;
        scene.assign({value});
        Projection projection(Operator::collins, scene.polys, scene.sample);
        const Poly circle = projection.keep_roots(scene.intern("x^2 + y^2 - 1"), y);
        const Poly hyperbola = projection.keep_roots(scene.intern("4xy + 4x - y + 1"), y);
        projection.keep_apart(circle, hyperbola, y);
        expect_gathered(projection, {"x - 1", "x + 1", "4x - 1", "x", factor});
    }
}

class ProjectionAtTheOrigin : public testing::Test {
protected:
    ProjectionAtTheOrigin() { scene.assign({"0", "0"}); }

    Scene scene;
    Projection projection{Operator::collins, scene.polys, scene.sample};
};

// Along the discriminant's zeros, the triple root splits into a double and a single one.
TEST_F(ProjectionAtTheOrigin, ATripleRootNeedsTheSecondSubdiscriminant) {
    projection.keep_roots(scene.intern("z^3 + xz + y"), z);
    expect_gathered(projection, {"4x^3 + 27y^2", "x"});
}

// Along the resultant's zeros, the line vanishes at one root only, not at both.
TEST_F(ProjectionAtTheOrigin, ANullifiedPolynomialNeedsItsLeadingCoefficient) {
    projection.keep_apart(scene.intern("z^2 - 2"), scene.intern("xz + y"), z);
    expect_gathered(projection, {"2x^2 - y^2", "x"});
}

TEST(Projection, ReturnsTheReductumAndLevelsInReverseOrderOfAssignment) {
    Scene scene;
    scene.sample.push(y, number("0"));
    scene.sample.push(x, number("1"));
    Projection projection(Operator::collins, scene.polys, scene.sample);
    EXPECT_EQ(*projection.keep_roots(scene.intern("yz^2 + xz + 1"), z), poly("xz + 1"));
    EXPECT_EQ(projection.next_level().value().var, x);
    EXPECT_EQ(projection.next_level().value().var, y);
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/problem/model.h"

#include <gtest/gtest.h>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

TEST(Model, TheCheckRejectsEveryNearMiss) {
    const Problem read = problem({"x^2 = 2", "A | x < 0", "y >= x"});
    const auto accepts = [&](const std::vector<std::string>& reals, bool a) {
        // The entries of the atoms claim that all are true, and must not be believed.
        Model model{point(reals), std::vector<bool>(read.atoms().size(), true)};
        model.booleans[1] = a;
        Budget budget;
        return satisfies(model, read, budget);
    };
    EXPECT_TRUE(accepts({"x^2 - 2 @ 2", "x^4 - 4 @ 2"}, true));
    EXPECT_TRUE(accepts({"x^2 - 2 @ 1", "0"}, false));
    EXPECT_FALSE(accepts({"x^2 - 2 @ 2", "2"}, false));
    EXPECT_FALSE(accepts({"141421356237309504880/10^20", "2"}, true));
    EXPECT_FALSE(accepts({"x^2 - 2 @ 2", "10^100x^2 - 2*10^100 + 1 @ 2"}, true));
}

TEST(Model, AMissingRootFalsifiesEveryRelationToIt) {
    Scene scene;
    const Poly parabola = scene.intern("x - y^2");
    for (const Relation relation : {Relation::less, Relation::equal, Relation::greater}) {
        const Literal second = scene.atoms.root_literal(y, relation, parabola, 2);
        EXPECT_EQ(scene.all_hold({&second, 1}, point({"1", "0"})), relation == Relation::less);
        EXPECT_FALSE(scene.all_hold({&second, 1}, point({"0", "0"})));
    }
}

}  // namespace
}  // namespace nlsat_ext::test

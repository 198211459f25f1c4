#include "nlsat_ext/explain/explain.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

class ExplainByCell : public testing::Test {
protected:
    std::vector<Literal> cell(const std::vector<std::string>& clash, NumVar var) {
        return explain(scene.literals(clash), var, Explain::collins, scene.workspace()).conditions;
    }

    Scene scene;
};

// Jovanović and de Moura, Example 4. Signs stand for the paper's root atom.
TEST_F(ExplainByCell, FindsTheRegionBelowTheUnitCircle) {
    scene.assign({"3/4", "-3/4"});
    const std::vector<Literal> found = cell({"x^2 + y^2 + z^2 < 1"}, z);
    EXPECT_EQ(found, scene.literals({"x > -1", "x < 1", "x^2 + y^2 > 1", "y < 0"}));
}

// Wang, Example 2.
TEST_F(ExplainByCell, ExcludesAllThatIsRightOfTheParabola) {
    scene.assign({"2"});
    const std::vector<Literal> found = cell({"y^2 + x + 1 <= 0"}, y);
    EXPECT_EQ(found, scene.literals({"x > -1"}));
}

TEST_F(ExplainByCell, NeedsNoConditionForOneVariable) {
    EXPECT_TRUE(cell({"x^2 < 1", "x > 2"}, x).empty());
}

TEST_F(ExplainByCell, UsesARootAtomWhereSignsAreAmbiguous) {
    scene.assign({"0"});
    const std::vector<Literal> found = cell({"y^2 + x^3 - 3x + 1 < 0"}, y);
    EXPECT_TRUE(std::any_of(found.begin(), found.end(),
                            [&](Literal literal) { return scene.atoms[literal.var()].is_root(); }));
    EXPECT_EQ(printed(scene.allowed(found, x, Point(1))), "{(-1.87939?, 0.347296?)}");
}

TEST_F(ExplainByCell, ConfinesNullificationToItsPoint) {
    scene.assign({"x^2 - 2 @ 2", "x^2 - 2 @ 1"});
    const std::vector<Literal> found = cell({"(x + y)z + xy + 2 != 0"}, z);
    EXPECT_EQ(found, scene.literals({"x + y = 0", "xy + 2 = 0"}));
}

TEST_F(ExplainByCell, KeepsARootMissing) {
    scene.assign({"-1"});
    const Literal clash = scene.atoms.root_literal(y, Relation::less, scene.intern("x - y^2"), 1);
    const std::vector<Literal> found =
        explain({&clash, 1}, y, Explain::automatic, scene.workspace()).conditions;
    EXPECT_EQ(found, scene.literals({"x < 0"}));
}

}  // namespace
}  // namespace nlsat_ext::test

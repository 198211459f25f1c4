#include "nlsat_ext/problem/atom_table.h"

#include <gtest/gtest.h>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

TEST(AtomTable, OppositeRelationsShareAnAtom) {
    Scene scene;
    const Poly p = scene.intern("x - y");
    AtomTable& atoms = scene.atoms;
    EXPECT_EQ(atoms.sign_literal(p, Relation::less_equal),
              ~atoms.sign_literal(p, Relation::greater));
    EXPECT_EQ(atoms.sign_literal(p, Relation::not_equal), ~atoms.sign_literal(p, Relation::equal));
    EXPECT_EQ(atoms.size(), 2);
}

TEST(AtomTable, RootAtomsDifferByVariableAndIndex) {
    Scene scene;
    const Poly p = scene.intern("x^3 - y^3 + x");
    const Literal first = scene.atoms.root_literal(x, Relation::less, p, 1);
    EXPECT_EQ(scene.atoms.root_literal(x, Relation::less, p, 1), first);
    EXPECT_NE(scene.atoms.root_literal(x, Relation::less, p, 2), first);
    EXPECT_NE(scene.atoms.root_literal(y, Relation::less, p, 1), first);
}

TEST(AtomTable, ReusesTheNumberOfARemovedAtom) {
    Scene scene;
    const Literal removed = scene.literal(comparison("x > 0"));
    scene.atoms.remove(removed.var());
    EXPECT_EQ(scene.store.size(), 0);
    EXPECT_EQ(scene.literal(comparison("y > 0")), removed);
    EXPECT_NE(scene.literal(comparison("x > 0")), removed);
}

}  // namespace
}  // namespace nlsat_ext::test

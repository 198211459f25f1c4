#include "nlsat_ext/search/atom_evaluator.h"

#include <gtest/gtest.h>

#include "support/search_state.h"

namespace nlsat_ext::test {
namespace {

/// Holds the clause `y > root(y^2 - x, 2) or y < -5`.
class RootAtom : public testing::Test {
protected:
    RootAtom() {
        AtomTable& atoms = state.propagator.atoms();
        PolyStore& store = state.input.store();
        above = atoms.root_literal(y, Relation::greater, store.intern(poly("x - y^2")), 2);
        state.add({above, atoms.sign_literal(store.intern(poly("y + 5")), Relation::less)});
    }

    SearchState state{{"A | x + y > 0"}};
    Trail& trail = state.propagator.trail();
    Literal above;
};

TEST_F(RootAtom, InOrderItRestrictsAndIsEvaluated) {
    ASSERT_TRUE(state.decide(x, "4"));
    EXPECT_EQ(state.feasible(y), "{(-oo, -5) (2, oo)}");
    ASSERT_TRUE(state.decide(y, "3"));
    EXPECT_TRUE(trail.is_true(above));
}

TEST_F(RootAtom, WithoutItsRootItIsFalse) {
    ASSERT_TRUE(state.decide(x, "0"));
    EXPECT_EQ(state.feasible(y), "{(-oo, -5)}");
    EXPECT_FALSE(state.decide(y, "3"));
    EXPECT_TRUE(trail.is_false(above));
}

TEST_F(RootAtom, OutOfOrderItHasNoValue) {
    ASSERT_TRUE(state.decide(y, "-6"));
    ASSERT_TRUE(state.decide(x, "4"));
    EXPECT_FALSE(trail.is_assigned(above.var()));
}

TEST_F(RootAtom, OutOfOrderItRestrictsNothing) {
    ASSERT_TRUE(state.decide(y, "3"));
    EXPECT_TRUE(trail.is_true(above));
    EXPECT_EQ(state.feasible(x), "{(-oo, oo)}");
    EXPECT_TRUE(state.decide(x, "100"));
}

TEST_F(RootAtom, OutOfOrderItKeepsItsClauseOutOfTheFeasibleSet) {
    const Literal negative = state.propagator.atoms().sign_literal(
        state.input.store().intern(poly("x")), Relation::less);
    state.add({above, negative});
    ASSERT_TRUE(state.decide(y, "-6"));
    EXPECT_EQ(state.feasible(x), "{(-oo, oo)}");
}

}  // namespace
}  // namespace nlsat_ext::test

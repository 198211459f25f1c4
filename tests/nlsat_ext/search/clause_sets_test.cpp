#include "nlsat_ext/search/clause_sets.h"

#include <gtest/gtest.h>

#include "support/search_state.h"

namespace nlsat_ext::test {
namespace {

// Wang, Example 1.
TEST(ClauseSets, AClauseCountsOnceOnlyOneVariableIsLeft) {
    SearchState state({"B | y + x > 0 | y^2 > 2"});
    ASSERT_TRUE(state.decide(x, "0"));
    EXPECT_EQ(state.feasible(y), "{(-oo, oo)}");
    ASSERT_TRUE(state.decide(~Literal(2)));
    EXPECT_EQ(state.feasible(y), "{(-oo, -1.41421?) (0, oo)}");
}

// Wang, Examples 4 and 5.
TEST(ClauseSets, FindThePathAndForgetItOnBacktracking) {
    SearchState state(
        {"(y + 2)(y + 4) <= x | (y - 2)(y - 4) <= x", "(y + 5)(y + 6) <= x | (y - 1)(y - 5) <= x"});
    ASSERT_TRUE(state.decide(x, "0"));
    EXPECT_EQ(state.feasible(y), "{[2, 4]}");
    state.propagator.backtrack(0);
    EXPECT_EQ(state.feasible(y), "{(-oo, oo)}");
    ASSERT_TRUE(state.decide(x, "-1"));
    EXPECT_EQ(state.feasible(y), "{[3, 3]}");
}

// Wang, Example 6.
TEST(ClauseSets, FindTheBlock) {
    SearchState state({between("y", -4, -2) + "|" + between("y", 2, 4),
                       between("y", -6, -5) + "|" + between("y", 5, 6)});
    EXPECT_EQ(state.feasible(y), "{}");
}

// Wang, Example 7.
TEST(ClauseSets, TakeInALemmaAndKeepItOnBacktracking) {
    SearchState state({between("y", -7, -2) + "|" + between("y", 2, 8),
                       between("y", -11, -10) + "|" + between("y", -6, 5)});
    ASSERT_TRUE(state.decide(x, "0"));
    EXPECT_EQ(state.feasible(y), "{[-6, -2] [2, 5]}");
    std::vector<Literal> lemma;
    for (const char* interval : {"(y - 3)(y - 4)", "(y - 7)(y - 8)"}) {
        lemma.push_back(state.propagator.atoms().sign_literal(
            state.input.store().intern(poly(interval)), Relation::less_equal));
    }
    state.propagator.watch_atoms(lemma);
    state.propagator.add_clause(lemma, true, {});
    EXPECT_EQ(state.feasible(y), "{[3, 4]}");
    state.propagator.backtrack(0);
    EXPECT_EQ(state.feasible(y), "{[3, 4]}");
}

}  // namespace
}  // namespace nlsat_ext::test

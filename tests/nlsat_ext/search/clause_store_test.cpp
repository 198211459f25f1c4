#include "nlsat_ext/search/clause_store.h"

#include <gtest/gtest.h>

#include "support/search_state.h"

namespace nlsat_ext::test {
namespace {

const Literal boolean_a(1);
const Literal boolean_b(2);
const Literal boolean_c(3);

TEST(ClauseStore, ImpliesTheLastLiteralWithItsClauseAsTheReason) {
    SearchState state({"A | B | C"});
    Trail& trail = state.propagator.trail();
    ASSERT_TRUE(state.decide(~boolean_a));
    EXPECT_FALSE(trail.is_assigned(boolean_b.var()));
    ASSERT_TRUE(state.decide(~boolean_c));
    EXPECT_TRUE(trail.is_true(boolean_b));
    EXPECT_EQ(trail.reason(boolean_b.var()).clause, state.propagator.clauses().all()[0].get());
}

TEST(ClauseStore, FindsAFalseClauseAndWorksOnAfterIt) {
    SearchState state({"A | B", "A | !B", "A | C"});
    ASSERT_FALSE(state.decide(~boolean_a));
    EXPECT_EQ(state.conflict->clause, state.propagator.clauses().all()[1].get());
    state.propagator.backtrack(0);
    ASSERT_TRUE(state.decide(~boolean_c));
    EXPECT_TRUE(state.propagator.trail().is_true(boolean_a));
}

TEST(ClauseStore, ReducingKeepsActiveLemmasAndShortensClausesByFacts) {
    SearchState state({"A | B | C", "!A | B", "D | E"});
    ClauseStore& store = state.propagator.clauses();
    store.add({Literal(4), boolean_b, boolean_c}, true, {});
    store.bump(store.add({Literal(5), boolean_b, boolean_c}, true, {}));
    state.add({~boolean_a});
    ASSERT_TRUE(state.propagate());

    EXPECT_EQ(store.reduce(), 1);
    ASSERT_EQ(store.all().size(), 3);
    EXPECT_EQ(store.all()[0]->literals.size(), 2);
    EXPECT_EQ(store.all()[2]->literals[0], Literal(5));
    store.check_invariants();
}

TEST(ClauseStore, ItsCheckNoticesAMissedPropagation) {
    SearchState state({"A | B"});
    state.propagator.trail().decide(~boolean_a);
    EXPECT_THROW(state.propagator.clauses().check_invariants(), std::logic_error);
}

}  // namespace
}  // namespace nlsat_ext::test

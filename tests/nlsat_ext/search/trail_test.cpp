#include "nlsat_ext/search/trail.h"

#include <gtest/gtest.h>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

class TrailTest : public testing::Test {
protected:
    TrailTest() { trail.grow(8); }

    std::vector<Literal> queued() {
        std::vector<Literal> literals;
        while (const std::optional<Literal> next = trail.next_unpropagated()) {
            literals.push_back(*next);
        }
        return literals;
    }

    static constexpr Reason by_set{.kind = Reason::Kind::feasible_set};
    const Literal a{1};
    const Literal b{2};
    const Literal c{3};
    Budget budget;
    Sample sample{2, budget};
    Trail trail{sample};
};

TEST_F(TrailTest, BacktrackingFreesBothKindsOfVariableAndKeepsTheirLastValues) {
    trail.decide(a);
    trail.decide(x, number("7"));
    trail.imply(~b, by_set);
    trail.check_invariants();
    const std::span<const AnyVar> undone = trail.backtrack(1);
    EXPECT_EQ(std::vector(undone.begin(), undone.end()),
              (std::vector{AnyVar::boolean(b.var()), AnyVar::numeric(x)}));
    EXPECT_TRUE(trail.is_true(a));
    EXPECT_FALSE(trail.is_assigned(b.var()) || sample.is_assigned(x));
    EXPECT_EQ(sample.point()[x], number("7"));
    trail.backtrack(0);
    EXPECT_EQ(trail.saved_phase(a.var()), a);
    EXPECT_EQ(trail.saved_phase(b.var()), ~b);
}

TEST_F(TrailTest, AnEvaluatedLiteralBelongsToItsVariableWheneverItCame) {
    trail.decide(x, number("0"));
    trail.imply(a, by_set);
    trail.decide(b);
    trail.evaluate(c, x);
    EXPECT_EQ(trail.level_of(c.var()), 1);
    EXPECT_LT(trail.rank(c.var()), trail.rank(a.var()));
    trail.backtrack(1);
    EXPECT_TRUE(trail.is_true(c));
    trail.backtrack(0);
    EXPECT_FALSE(trail.is_assigned(c.var()));
}

TEST_F(TrailTest, ALiteralThatStandsAboveItsLevelIsImpliedAgain) {
    trail.decide(a);
    trail.decide(b);
    trail.imply_since(1, c, by_set);
    queued();
    trail.backtrack(1);
    EXPECT_EQ(queued(), std::vector{c});
    EXPECT_EQ(trail.level_of(c.var()), 1);
    trail.check_invariants();
}

TEST_F(TrailTest, ItsCheckNoticesAReasonThatComesTooLate) {
    Clause reason{{b, ~c}, {}};
    trail.decide(a);
    trail.imply(b, {.kind = Reason::Kind::clause, .clause = &reason});
    trail.imply(c, by_set);
    EXPECT_THROW(trail.check_invariants(), std::logic_error);
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/search/brancher.h"

#include <gtest/gtest.h>

#include "support/search_state.h"

namespace nlsat_ext::test {
namespace {

/// After x = 0, z has room, y is forced and w is blocked, as in Wang's Example 8. In recent
/// conflicts z was the most active, and w the least.
std::vector<AnyVar> choices_under(const std::string& order) {
    SearchState state(
        {"z + x <= -2 | (z - 2)(z - 6) <= x", "(y - 2)^2 <= x | y^2 < x", "w^2 < x | w^2 + 1 < x"},
        {{"order", order}, {"literal_choice", "look_ahead"}});
    Brancher brancher(state.strategy, state.run.options.tuning, state.propagator,
                      state.knowledge.activities);
    brancher.follow(0);
    brancher.begin_check(0);
    brancher.activate_all();
    for (const size_t clause : {1, 0, 0}) {
        brancher.bump(state.input.clauses()[clause][0].var());
        brancher.end_conflict();
    }
    state.decide(x, "0");
    std::vector<AnyVar> choices;
    while (const std::optional<AnyVar> next = brancher.next()) {
        if (next->is_numeric()) {
            choices.push_back(*next);
            // Past the propagator, for which the blocked variable has no value.
            state.propagator.trail().decide(next->number(), number("2"));
        } else {
            state.propagator.trail().decide(Literal(next->number()));
        }
    }
    return choices;
}

TEST(Brancher, TakesBlockedThenForcedThenActiveVariables) {
    EXPECT_EQ(choices_under("prop_vsids"),
              (std::vector{AnyVar::numeric(w), AnyVar::numeric(y), AnyVar::numeric(z)}));
}

TEST(Brancher, PlainVsidsGoesByActivityAlone) {
    EXPECT_EQ(choices_under("vsids"),
              (std::vector{AnyVar::numeric(z), AnyVar::numeric(y), AnyVar::numeric(w)}));
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/support/turns.h"

#include <gtest/gtest.h>

#include <string>

namespace nlsat_ext::test {
namespace {

/// Each taker spends what `usage` makes of its turn.
template <typename Usage>
std::string log_of(Turns<char>& turns, Budget& budget, int count, Usage usage) {
    std::string log;
    for (int turn = 0; turn < count; ++turn) {
        turns.take([&](char taker, Ticks ticks) {
            log += taker + std::to_string(ticks) + ' ';
            budget.spend(usage(taker, ticks));
        });
    }
    return log;
}

Ticks exactly(char, Ticks ticks) {
    return ticks;
}

TEST(Turns, GrowAndFollowTheShares) {
    for (const auto& [growth, expected] :
         {std::pair(Growth::doubling, "a800 b200 a800 b200 a1600 b400 "),
          std::pair(Growth::gentle, "a800 b200 a1000 b250 a1248 b312 ")}) {
        Budget budget;
        Turns<char> turns(budget, 800, growth);
        turns.join('a');
        turns.join('b', full_share / 4);
        EXPECT_EQ(log_of(turns, budget, 6, exactly), expected);
    }
}

TEST(Turns, AnOverrunIsPaidBackAndAShortTurnGoesOn) {
    Budget budget;
    Turns<char> turns(budget, 800, Growth::doubling);
    turns.join('a');
    turns.join('b');
    const auto usage = [](char taker, Ticks) -> Ticks { return taker == 'a' ? 2000 : 600; };
    EXPECT_EQ(log_of(turns, budget, 6, usage), "a800 b800 b200 b400 a1200 b1400 ");
}

TEST(Turns, OnlyALoneTakerGetsAllThatIsLeft) {
    Budget budget;
    Turns<char> turns(budget, 80, Growth::doubling);
    turns.join('a');
    turns.join('b');
    const auto offered = [](char, Ticks ticks) { return ticks; };
    EXPECT_EQ(turns.take_or_go_on(5000, offered), 80);
    turns.dismiss_last();
    EXPECT_EQ(turns.take_or_go_on(5000, offered), 5000);
}

TEST(Turns, ADismissedTakerLeavesTheOthersInOrder) {
    Budget budget;
    Turns<char> turns(budget, 80, Growth::doubling);
    for (const char taker : {'a', 'b', 'c'}) {
        turns.join(taker);
    }
    log_of(turns, budget, 2, exactly);
    EXPECT_EQ(turns.last_taker(), 'b');
    turns.dismiss_last();
    EXPECT_EQ(log_of(turns, budget, 3, exactly), "c80 a80 c80 ");
}

}  // namespace
}  // namespace nlsat_ext::test

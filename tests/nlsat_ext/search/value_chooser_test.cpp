#include "nlsat_ext/search/value_chooser.h"

#include <gtest/gtest.h>

namespace nlsat_ext::test {
namespace {

IntervalSet closed(const Rational& lower, const Rational& upper) {
    return IntervalSet(false, {{lower, Side::below}, {upper, Side::above}});
}

/// One integer variable, whose last value is 7.
class Values : public testing::Test {
protected:
    Values() {
        tuning.first_value_spell = 1;
        sample.remember(var, Rational(7));
    }

    Algebraic choice_after(int further_conflicts, const IntervalSet& feasible = closed(0, 9)) {
        for (int conflict = 0; conflict < further_conflicts; ++conflict) {
            chooser.on_conflict();
        }
        return chooser.choose(var, feasible);
    }

    Problem input;
    NumVar var = input.add_numeric(Domain::integer);
    Budget budget;
    Sample sample{1, budget};
    Strategy strategy{Order::prop_vsids, Ranking::degree, 0};
    Tuning tuning;
    ValueChooser chooser{input, sample, strategy, tuning};
};

TEST_F(Values, AreSimplestThenLastThenNonZeroInGrowingSpells) {
    chooser.begin_check(false);
    EXPECT_EQ(choice_after(0), Rational(0));
    EXPECT_EQ(choice_after(1), Rational(7));
    EXPECT_EQ(choice_after(2), Rational(7));
    EXPECT_EQ(choice_after(1), Rational(1));
    EXPECT_EQ(choice_after(5), Rational(7));
    EXPECT_EQ(choice_after(7), Rational(0));
}

TEST_F(Values, AreZeroInASpellWithoutZerosIfNoOtherIntegerFits) {
    chooser.begin_check(false);
    EXPECT_EQ(choice_after(4, closed(0, Rational(1, 2))), Rational(0));
}

TEST_F(Values, StayWhileAModelIsRepaired) {
    chooser.begin_check(true);
    EXPECT_EQ(choice_after(0), Rational(7));
    EXPECT_EQ(choice_after(4), Rational(7));
}

}  // namespace
}  // namespace nlsat_ext::test

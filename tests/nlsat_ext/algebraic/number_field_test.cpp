#include "nlsat_ext/algebraic/number_field.h"

#include <gtest/gtest.h>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "support/limited_budget.h"
#include "support/text.h"

namespace nlsat_ext::test {
namespace {

TEST(NumberField, RecoversTwoRootsFromTheirSum) {
    Budget budget;
    const Algebraic sum = number("x^4 - 10x^2 + 1 @ 4");
    EXPECT_EQ((FieldElement{sum, poly("x^2 - 1"), poly("2x")}.value(budget)),
              number("x^2 - 2 @ 2"));
    EXPECT_EQ((FieldElement{sum, poly("x^2 + 1"), poly("-2x")}.value(budget)),
              number("x^2 - 3 @ 1"));
}

TEST(NumberField, ComputesWithoutMultiplyingTheDegrees) {
    Budget budget = limited_budget(5'000'000);
    const Algebraic generator = number("x^13 - x - 1 @ 1");
    Point place(4);
    place.set(x, FieldElement{generator, poly("x^5 + 1"), poly("x + 2")}.value(budget));
    place.set(y, FieldElement{generator, poly("x^7 - 3"), poly("x")}.value(budget));
    place.set(z, number("2/3"));
    place.set(w, value_at(poly("xy + z x^2"), 5, place, budget));
    EXPECT_EQ(place[w].degree_bound(), 13);
    EXPECT_EQ(unfiltered_sign_at(poly("xy + z x^2 - 5w"), place, budget), 0);
    EXPECT_EQ(unfiltered_sign_at(poly("10^60 (xy + z x^2 - 5w) - 1"), place, budget), -1);
}

}  // namespace
}  // namespace nlsat_ext::test

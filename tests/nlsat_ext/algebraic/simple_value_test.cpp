#include "nlsat_ext/algebraic/simple_value.h"

#include <gtest/gtest.h>

#include "support/generator.h"

namespace nlsat_ext::test {
namespace {

TEST(SimpleValue, PrefersZeroThenIntegersThenDyadicsThenPoints) {
    const std::vector<std::pair<std::string, std::string>> choices{
        {"x^2(x - 5) >= 0", "0"},
        {"x > 3", "4"},
        {"x <= -3", "-3"},
        {"(x - 1)(x - 2) < 0", "3/2"},
        {"(3x + 1)(5x + 1) < 0", "-1/4"},
        {"(x - 1)^2(x - 100) >= 0", "100"},
        {"(x^2 - 2)(3x - 100) = 0", "100/3"},
        {"x^3 = 2", "x^3 - 2 @ 1"},
        {"x > 10^400", "10^400 + 1"},
    };
    for (const auto& [constraint, expected] : choices) {
        EXPECT_EQ(simple_value(solutions(constraint)), number(expected)) << constraint;
    }
}

TEST(SimpleValue, IsAMemberOfNarrowSets) {
    Generator generator(11);
    for (int round = 0; round < 200; ++round) {
        const std::string base = generator.pick(std::vector{"x^2 - 2", "3x + 1", "x", "x - 2^62"});
        const std::string scaled = "2^" + printed(round) + "(" + base + ")";
        const IntervalSet narrow = solutions(scaled + " > 0").intersect(solutions(scaled + " < 1"));
        const Algebraic value = simple_value(narrow);
        EXPECT_TRUE(value.is_rational() && narrow.contains(value)) << scaled;
    }
}

}  // namespace
}  // namespace nlsat_ext::test

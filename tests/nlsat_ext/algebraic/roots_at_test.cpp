#include "nlsat_ext/algebraic/roots_at.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/algebraic/simple_value.h"
#include "support/generator.h"

namespace nlsat_ext::test {
namespace {

const char* const sqrt2 = "x^2 - 2 @ 2";

std::string signs_in_z(std::string_view polynomial, const std::vector<std::string>& values) {
    Budget budget;
    return printed(roots_at(poly(polynomial), z, point(values), budget));
}

// Jovanović and de Moura, Example 2.
TEST(RootsAt, TheSphereHasTwoOneOrNoRoots) {
    const char* sphere = "x^2 + y^2 + z^2 - 1";
    EXPECT_EQ(signs_in_z(sphere, {"3/5", "0"}), "+ -4/5 - 4/5 +");
    EXPECT_EQ(signs_in_z(sphere, {"2x^2 - 1 @ 1", "2x^2 - 1 @ 2"}), "+ 0 +");
    EXPECT_EQ(signs_in_z(sphere, {sqrt2, "0"}), "+");
}

TEST(RootsAt, SurvivesNullificationAtAConjugatePoint) {
    Budget budget;
    const SignTable table = roots_at(poly("(x + y)z + xy + 2"), z, point({sqrt2, sqrt2}), budget);
    EXPECT_EQ(table.roots, std::vector{number("x^2 - 2 @ 1")});
    EXPECT_EQ(table.signs, (std::vector<int8_t>{-1, 1}));
}

TEST(RootsAt, ReportsNullification) {
    EXPECT_EQ(signs_in_z("(x + y)z + xy + 2", {sqrt2, "x^2 - 2 @ 1"}), "0");
    EXPECT_EQ(signs_in_z("xz^2 + yz", {"0", "0"}), "0");
}

TEST(RootsAt, DropsVanishingLeadingCoefficients) {
    EXPECT_EQ(signs_in_z("(x - y)z^3 - xz + 2", {sqrt2, sqrt2}), "+ 1.41421? -");
    EXPECT_EQ(signs_in_z("(x - y)z^3 - xz^2", {sqrt2, sqrt2}), "- 0 -");
    EXPECT_EQ(signs_in_z("(x^2 - 2)z - x", {sqrt2}), "-");
    EXPECT_EQ(signs_in_z("xz^2 + z - 1", {"0"}), "- 1 +");
}

TEST(RootsAt, KeepsRootsThatTouchAndDropsThoseOfConjugates) {
    EXPECT_EQ(signs_in_z("(z - x)^2(z - 1)", {sqrt2}), "- 1 + 1.41421? +");
}

TEST(RootsAt, IgnoresTheValueOfItsVariable) {
    EXPECT_EQ(signs_in_z("z - x", {sqrt2, "0", "5"}), "- 1.41421? +");
}

TEST(RootsAt, FindsPlantedRootsAndTheSignsBetween) {
    Generator generator(8);
    Budget budget;
    int nullified = 0;
    for (int round = 0; round < 300; ++round) {
        Point place = generator.point(3);
        const Polynomial polynomial = generator.degenerate(3) * pow(poly("z - x"), 1 + round % 2);
        SCOPED_TRACE(printed(polynomial) + " at " + printed(place[x]) + ", " + printed(place[y]));
        const SignTable table = roots_at(polynomial, z, place, budget);
        const auto sign_with = [&](const Algebraic& value) {
            place.set(z, value);
            return sign_at(polynomial, place, budget);
        };
        nullified += table.is_nullified() ? 1 : 0;
        EXPECT_EQ(std::count(table.roots.begin(), table.roots.end(), place[x]),
                  table.is_nullified() ? 0 : 1);
        Algebraic previous = number("-10^9");
        for (size_t i = 0; i < table.roots.size(); previous = table.roots[i++]) {
            EXPECT_EQ(sign_with(table.roots[i]), 0);
            EXPECT_EQ(sign_with(simple_between(previous, table.roots[i])), table.signs[i]);
        }
        EXPECT_EQ(sign_with(simple_between(previous, number("10^9"))), table.signs.back());
    }
    EXPECT_GT(nullified, 0);
}

}  // namespace
}  // namespace nlsat_ext::test

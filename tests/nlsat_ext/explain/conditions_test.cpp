#include "nlsat_ext/explain/conditions.h"

#include <gtest/gtest.h>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

void expect_literals(const std::string& required, const std::vector<std::string>& values,
                     const std::vector<std::string>& expected) {
    Scene scene;
    scene.assign(values);
    const auto [polynomial, relation] = comparison(required);
    Conditions conditions(scene.workspace());
    conditions.require(scene.store.intern(polynomial), relation);
    const std::vector<Literal> found = std::move(conditions).literals();
    EXPECT_EQ(found, scene.literals(expected)) << required;
}

TEST(Conditions, AStrictSignNeedsEveryFactor) {
    expect_literals("-x(y - 1)^2 > 0", {"-1", "0"}, {"x < 0", "y != 1"});
    expect_literals("xy != 0", {"-1", "1"}, {"x != 0", "y != 0"});
}

TEST(Conditions, AZeroNeedsOneFactor) {
    expect_literals("(x - 1)(x - y)(y + 1) = 0", {"1", "1"}, {"x = 1"});
    expect_literals("x^2y >= 0", {"0", "-1"}, {"x = 0"});
}

TEST(Conditions, AWeakSignNeedsTheOddFactorsWeakly) {
    expect_literals("x^2y >= 0", {"1", "1"}, {"y >= 0"});
    expect_literals("xy <= 0", {"0", "1"}, {"x <= 0", "y >= 0"});
}

TEST(Conditions, RefuseWhatIsFalseAtTheSample) {
    EXPECT_THROW(expect_literals("x > 0", {"0"}, {}), std::logic_error);
    EXPECT_THROW(expect_literals("x >= 0", {"-1"}, {}), std::logic_error);
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/algebraic/cover.h"

#include <gtest/gtest.h>

#include "support/generator.h"

namespace nlsat_ext::test {
namespace {

TEST(JustifyGap, PrefersEarlierSets) {
    const std::vector allowed{solutions("x > 0"), solutions("x < 9"), solutions("x > 2"),
                              solutions("x > 3")};
    EXPECT_EQ(justify_gap(solutions("x <= 2"), allowed), std::vector<size_t>{2});
}

TEST(JustifyGap, RefusesAGapWithAnAllowedValue) {
    const std::vector allowed{solutions("x >= 2")};
    EXPECT_THROW(justify_gap(solutions("x <= 2"), allowed), std::logic_error);
}

TEST(JustifyGap, ChoosesEnoughSetsAndNoneToSpare) {
    Generator generator(10);
    const IntervalSet gap = solutions(between("x", 0, 9));
    for (int round = 0; round < 100; ++round) {
        std::vector<IntervalSet> allowed;
        for (IntervalSet left = gap; !left.is_empty(); left = left.intersect(allowed.back())) {
            const int64_t start = generator.integer(-2, 9);
            allowed.push_back(
                solutions(between("x", start, start + generator.integer(0, 3))).complement());
        }
        const std::vector<size_t> chosen = justify_gap(gap, allowed);
        const auto left_without = [&](size_t omitted) {
            IntervalSet left = gap;
            for (const size_t position : chosen) {
                left = position == omitted ? left : left.intersect(allowed[position]);
            }
            return left;
        };
        EXPECT_EQ(left_without(SIZE_MAX), IntervalSet());
        for (const size_t position : chosen) {
            EXPECT_FALSE(left_without(position).is_empty());
        }
    }
}

}  // namespace
}  // namespace nlsat_ext::test

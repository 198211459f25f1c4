#include "nlsat_ext/algebraic/interval_set.h"

#include <gtest/gtest.h>

#include <bitset>

#include "support/generator.h"

namespace nlsat_ext::test {
namespace {

constexpr size_t probe_count = 11;
using Members = std::bitset<probe_count>;

/// Sets end only at the odd positions, so membership of these numbers determines them.
std::vector<Algebraic> probes() {
    std::vector<Algebraic> values;
    for (const char* text : {"-2", "x^2 - 2 @ 1", "-1", "0", "1/10^400", "1/3", "1", "x^2 - 2 @ 2",
                             "x^3 - 3 @ 1", "10^400", "10^400 + 1"}) {
        values.push_back(number(text));
    }
    return values;
}

IntervalSet set_of(const Members& members) {
    const std::vector<Algebraic> values = probes();
    std::vector<Cut> cuts;
    for (size_t i = 1; i < probe_count; ++i) {
        if (members[i] != members[i - 1]) {
            cuts.push_back(i % 2 == 1 ? Cut{values[i], Side::below}
                                      : Cut{values[i - 1], Side::above});
        }
    }
    return {members[0], std::move(cuts)};
}

TEST(IntervalSet, OperationsAgreeWithMembership) {
    Generator generator(9);
    const std::vector<Algebraic> values = probes();
    const auto draw = [&] {
        Members members;
        const int64_t density = generator.integer(0, 6);
        for (size_t i = 0; i < probe_count; ++i) {
            members[i] = generator.integer(1, 6) <= density;
        }
        return members;
    };
    for (int round = 0; round < 300; ++round) {
        const Members a = draw();
        const Members b = draw();
        const IntervalSet left = set_of(a);
        const IntervalSet right = set_of(b);
        SCOPED_TRACE(a.to_string() + " and " + b.to_string());
        for (size_t i = 0; i < probe_count; ++i) {
            EXPECT_EQ(left.contains(values[i]), a[i]);
        }
        EXPECT_EQ(left.intersect(right), set_of(a & b));
        EXPECT_EQ(left.unite(right), set_of(a | b));
        EXPECT_EQ(left.complement(), set_of(~a));
        EXPECT_EQ(left == right, a == b);
        EXPECT_EQ(left.intersects(right), (a & b).any());
        EXPECT_EQ(left.is_subset_of(right), (a & ~b).none());
        EXPECT_EQ(left.is_empty(), a.none());
        EXPECT_EQ(left.is_all(), a.all());
        EXPECT_EQ(left.size(), (a & ~(a << 1)).count());
    }
}

TEST(IntervalSet, TellsOpenEndsFromClosedOnes) {
    EXPECT_EQ(printed(solutions("x < 1").unite(solutions("x > 1"))), "{(-oo, 1) (1, oo)}");
    EXPECT_TRUE(solutions("x < 1").unite(solutions("x >= 1")).is_all());
    EXPECT_TRUE(solutions("x <= 1").intersect(solutions("x >= 1")).is_single_point());
    EXPECT_FALSE(solutions("x != 1").is_single_point());
    EXPECT_FALSE(solutions("x^2 <= 1").is_single_point());
}

}  // namespace
}  // namespace nlsat_ext::test

#include "checker/algebra/range.h"

#include <gtest/gtest.h>

namespace checker::test {
namespace {

/// Every shape of range with ends among -2, 0, 1 and the infinities.
std::vector<Range> all_ranges() {
    std::vector<End> ends{{-1, 0, true}, {1, 0, true}};
    for (const int value : {-2, 0, 1}) {
        ends.insert(ends.end(), {{0, value, false}, {0, value, true}});
    }
    std::vector<Range> ranges;
    for (const End& lower : ends) {
        for (const End& upper : ends) {
            ranges.insert(ranges.end(), {{lower, upper}, {lower, upper, true}});
        }
    }
    std::erase_if(ranges, [](const Range& range) { return range.is_empty(); });
    return ranges;
}

std::vector<Rational> members_of(const Range& range) {
    std::vector<Rational> members{-99, -2, -1, Rational(-1, 99), 0, Rational(1, 99), 1, 99};
    std::erase_if(members, [&](const Rational& number) { return !range.contains(number); });
    return members;
}

TEST(Range, HoldsEveryResult) {
    const std::vector<Range> ranges = all_ranges();
    for (const Range& a : ranges) {
        ASSERT_FALSE(members_of(a).empty());
        for (const Rational& x : members_of(a)) {
            for (uint32_t exponent = 1; exponent <= 4; ++exponent) {
                ASSERT_TRUE(power(a, exponent).contains(power(x, exponent)));
            }
            for (const Range& b : ranges) {
                const Range sum = a + b;
                const Range product = a * b;
                for (const Rational& y : members_of(b)) {
                    ASSERT_TRUE(sum.contains(x + y) && product.contains(x * y));
                }
            }
        }
    }
}

TEST(Range, HasNoSignThatNoProductHas) {
    for (const Range& a : all_ranges()) {
        for (const Range& b : all_ranges()) {
            unsigned signs = 0;
            for (const Rational& x : members_of(a)) {
                for (const Rational& y : members_of(b)) {
                    signs |= static_cast<unsigned>(only(sgn(x) * sgn(y)));
                }
            }
            ASSERT_EQ(static_cast<unsigned>((a * b).signs()), signs);
        }
    }
}

}  // namespace
}  // namespace checker::test

#include "nlsat_ext/support/budget.h"

#include <gtest/gtest.h>

#include "support/limited_budget.h"

namespace nlsat_ext::test {
namespace {

TEST(Budget, ReportsAllTicksInBatches) {
    uint64_t reported = 0;
    uint64_t calls = 0;
    Budget budget([&](uint64_t ticks) {
        reported += ticks;
        ++calls;
    });
    for (int i = 0; i < 10'000; ++i) {
        budget.spend(1);
    }
    EXPECT_GT(calls, 0);
    EXPECT_LT(calls, 1000);
    budget.spend(1'000'000);
    EXPECT_EQ(budget.spent(), 1'010'000);
    EXPECT_EQ(reported, budget.spent());
}

TEST(Budget, PassesOnWhatTheMonitorThrows) {
    Budget budget = limited_budget(100'000);
    budget.spend(100'000);
    EXPECT_THROW(budget.spend(100'000), OutOfTicks);
}

TEST(Ensure, StaysOnInReleaseBuilds) {
    EXPECT_THROW(ensure(false, "broken"), std::logic_error);
}

TEST(Budget, NestedDeadlinesUnwindToTheirOwnCall) {
    Budget budget;
    const auto forever = [&] {
        while (true) {
            budget.spend(100);
        }
    };
    int inner_stops = 0;
    EXPECT_FALSE(budget.within(10'000, [&] {
        while (true) {
            inner_stops += budget.within(3000, forever) ? 0 : 1;
        }
    }));
    EXPECT_EQ(inner_stops, 3);
    EXPECT_TRUE(budget.within(10'000, [&] { budget.spend(9000); }));
}

}  // namespace
}  // namespace nlsat_ext::test

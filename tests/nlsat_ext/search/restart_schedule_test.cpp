#include "nlsat_ext/search/restart_schedule.h"

#include <gtest/gtest.h>

#include <vector>

namespace nlsat_ext::test {
namespace {

TEST(RestartSchedule, GapsFollowTheLubySequence) {
    RestartSchedule schedule(10, 100);
    std::vector<int> gaps;
    for (int gap = 1; gaps.size() < 8; ++gap) {
        schedule.on_conflict();
        if (schedule.restart_is_due()) {
            schedule.on_restart();
            gaps.push_back(gap);
            gap = 0;
        }
    }
    EXPECT_EQ(gaps, (std::vector{10, 10, 20, 10, 10, 20, 40, 10}));
    EXPECT_GT(schedule.lemma_limit(), 100);
}

TEST(RestartSchedule, LeavesRoomAboveTheLemmasThatStay) {
    RestartSchedule schedule(50, 1000);
    schedule.on_reduction(500);
    EXPECT_EQ(schedule.lemma_limit(), 1000);
    schedule.on_reduction(1200);
    EXPECT_EQ(schedule.lemma_limit(), 1500);
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/support/profile.h"

#include <gtest/gtest.h>

#include <map>
#include <thread>

namespace nlsat_ext::test {
namespace {

/// Takes long enough to be listed.
void work(Budget& budget, Ticks ticks) {
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
    budget.spend(ticks);
}

std::map<std::string, Ticks> ticks_in(const Profile& profile) {
    std::map<std::string, Ticks> ticks;
    for (const Profile::Entry& entry : profile.entries()) {
        ticks[entry.path] = entry.ticks;
    }
    return ticks;
}

TEST(Profile, AnActivityIncludesThoseWithinItEvenIfItIsUnwound) {
    Budget budget;
    budget.spend(5);
    const Profile profile(budget);
    for (int round = 0; round < 2; ++round) {
        EXPECT_FALSE(budget.within(100, [&] {
            const Activity outer(budget, "outer");
            budget.spend(1);
            const Activity inner(budget, "inner");
            work(budget, 1000);
        }));
    }
    const std::map<std::string, Ticks> expected{
        {"all", 2002}, {"outer", 2002}, {"outer/inner", 2000}};
    EXPECT_EQ(ticks_in(profile), expected);
}

TEST(Profile, TakesOverFromAnotherBudgetOnce) {
    Budget budget;
    Budget other;
    Profile profile(budget);
    Profile others(other);
    {
        const Activity activity(other, "helping");
        work(other, 7);
    }
    profile.take_over(others);
    profile.take_over(others);
    EXPECT_EQ(ticks_in(profile).at("helping"), 7);
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/search/activity_heap.h"

#include <gtest/gtest.h>

namespace nlsat_ext::test {
namespace {

TEST(ActivityHeap, PopsBooleanAndRealVariablesByActivity) {
    ActivityHeap heap;
    const auto variable = [](uint32_t rank) {
        return rank % 2 == 0 ? AnyVar::numeric(rank / 2) : AnyVar::boolean(rank / 2);
    };
    for (uint32_t step = 0; step < 50; ++step) {
        const uint32_t rank = step * 7 % 50;
        heap.insert(variable(rank));
        heap.bump(variable(rank), 100 - rank);
        heap.insert(variable(rank));
    }
    for (uint32_t rank = 0; rank < 50; ++rank, heap.pop()) {
        ASSERT_EQ(heap.top(), variable(rank));
    }
    EXPECT_TRUE(heap.empty());
}

TEST(ActivityHeap, ARecentBumpWinsAfterAnyNumberOfConflicts) {
    ActivityHeap heap;
    heap.insert(AnyVar::numeric(0));
    heap.insert(AnyVar::numeric(1));
    for (uint32_t conflict = 0; conflict < 100'000; ++conflict) {
        heap.bump(AnyVar::numeric(conflict % 2));
        ASSERT_EQ(heap.top(), AnyVar::numeric(conflict % 2)) << conflict;
        heap.decay();
    }
}

}  // namespace
}  // namespace nlsat_ext::test

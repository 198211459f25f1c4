// A program of its own, as it replaces the global allocation functions.

#include <gtest/gtest.h>

#include <cstdlib>

#include "support/search_state.h"

namespace {

size_t& allocation_count() {
    thread_local size_t count = 0;
    return count;
}

}  // namespace

void* operator new(size_t bytes) {
    ++allocation_count();
    return std::malloc(bytes);
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, size_t) noexcept {
    std::free(memory);
}

namespace nlsat_ext::test {
namespace {

TEST(Propagation, AllocatesOnlyForNumbersThatItHasNotSeen) {
    SearchState state({"!A | x + y > 1", "xy > 7 | B", "!B | y^2 < z", "y + z < 9", "z > x"});
    state.checks_invariants = false;
    const Algebraic one = number("1");
    std::vector<size_t> allocations(3);
    for (size_t& count : allocations) {
        const size_t before = allocation_count();
        bool consistent = state.propagate() && state.decide(Literal(1));
        for (const NumVar var : {x, y}) {
            state.propagator.decide(var, one);
            consistent = consistent && state.propagate();
        }
        state.propagator.backtrack(0);
        count = allocation_count() - before;
        ASSERT_TRUE(consistent);
    }
    EXPECT_GT(allocations.front(), 0);
    EXPECT_EQ(allocations.back(), 0);
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/support/shared.h"

#include <gtest/gtest.h>

namespace nlsat_ext::test {
namespace {

struct Tracked : SharedNode {
    explicit Tracked(int& count) : alive(count) { ++alive; }
    ~Tracked() { --alive; }

    int& alive;
};

TEST(Shared, FreesANodeWithItsLastOwner) {
    int alive = 0;
    Shared<Tracked> first(new Tracked(alive));
    Shared<Tracked> second = first;
    first = Shared<Tracked>(new Tracked(alive));
    EXPECT_EQ(alive, 2);
    second = std::move(first);
    EXPECT_EQ(alive, 1);
    second = {};
    EXPECT_EQ(alive, 0);
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/poly/poly_store.h"

#include <gtest/gtest.h>

#include "support/text.h"

namespace nlsat_ext::test {
namespace {

TEST(PolyStore, EqualPolynomialsShareAHandleUntilTheLastOneGoes) {
    PolyStore store;
    Poly first = store.intern(poly("(x + z^2)^2"));
    Poly second = store.intern(poly("z^4 + 2xz^2 + x^2"));
    EXPECT_TRUE(first == second);
    EXPECT_FALSE(first == store.intern(poly("x")));
    EXPECT_EQ(first.degree(y), 0);
    EXPECT_EQ(first.degree(z), 4);
    first = {};
    EXPECT_EQ(store.size(), 1);
    second = {};
    EXPECT_EQ(store.size(), 0);
}

}  // namespace
}  // namespace nlsat_ext::test

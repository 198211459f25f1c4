#include "nlsat_ext/poly/poly_cache.h"

#include <gtest/gtest.h>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

TEST(PolyCache, ComputesOnceForEachPairAndVariable) {
    Scene scene;
    const Poly a = scene.intern("x^2 + y^2 - 1");
    const Poly b = scene.intern("x^2 - y");
    EXPECT_EQ(*scene.polys.principal_subresultants(a, b, x).at(0), poly("(y^2 + y - 1)^2"));
    const uint64_t spent = scene.budget.spent();
    scene.polys.principal_subresultants(b, a, x);
    EXPECT_EQ(scene.budget.spent(), spent);
    EXPECT_EQ(scene.polys.principal_subresultants(a, b, y).at(0).variables(), std::vector{x});
}

TEST(PolyCache, TrimmingFreesTheResults) {
    Scene scene;
    const Poly product = scene.intern("x^2 - y^2");
    scene.polys.factors(product);
    scene.polys.trim(size_t{1} << 20);
    EXPECT_EQ(scene.store.size(), 3);
    scene.polys.trim(0);
    EXPECT_EQ(scene.store.size(), 1);
}

TEST(PolyCache, SplitsWhatIsTooLargeToFactorIntoACoprimeBasis) {
    PolyStore store;
    Budget budget;
    PolyCache cache(store, budget);
    const std::vector<Poly> basis =
        cache.coprime_basis({store.intern(poly("(x^300 + y)(x^200 + 3)")),
                             store.intern(poly("(x^300 + y)(x^200 + 5)"))});
    ASSERT_EQ(basis.size(), 3);
    for (const char* member : {"x^300 + y", "x^200 + 3", "x^200 + 5"}) {
        EXPECT_EQ(std::count(basis.begin(), basis.end(), store.intern(poly(member))), 1) << member;
    }
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/explain/minimal_clash.h"

#include <gtest/gtest.h>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

// Jovanović and de Moura, Example 5.
TEST(MinimalClash, LeavesOutTheCubic) {
    Scene scene;
    scene.assign({"0"});
    const auto on_y = [&](const char* text) {
        return scene.restriction(scene.literal(comparison(text)), y);
    };
    const Restriction circle = on_y("x^2 + y^2 - 1 < 0");
    const Restriction cubic = on_y("x^3 + 2x^2 + 3y^2 - 5 < 0");
    const Restriction hyperbola = on_y("-4xy - 4x + y - 1 > 0");
    EXPECT_EQ(minimal_clash(hyperbola, {cubic, circle}, y, scene.atoms),
              (std::vector{hyperbola.literal, circle.literal}));

    const Restriction line = on_y("y < x");
    EXPECT_EQ(minimal_clash(hyperbola, {circle, line}, y, scene.atoms),
              (std::vector{hyperbola.literal, line.literal}))
        << "a lower degree is preferred";
}

}  // namespace
}  // namespace nlsat_ext::test

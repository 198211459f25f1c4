#include "nlsat_ext/explain/fourier_motzkin.h"

#include <gtest/gtest.h>

#include <optional>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

class FourierMotzkin : public testing::Test {
protected:
    std::optional<std::vector<Literal>> eliminate_z(const std::vector<std::string>& constraints) {
        Conditions conditions(scene.workspace());
        const Clash clash =
            simplify_clash(scene.literals(constraints), z, scene.workspace(), conditions);
        if (!explain_linear_clash(clash, scene.workspace(), conditions)) {
            return std::nullopt;
        }
        return std::move(conditions).literals();
    }

    Scene scene;
};

TEST_F(FourierMotzkin, BoundsMayTouchOnlyIfOneIsStrict) {
    scene.assign({"2", "1"});
    EXPECT_EQ(eliminate_z({"z >= x^2", "z <= y"}), scene.literals({"x^2 > y"}));
    EXPECT_EQ(eliminate_z({"z > x^2", "z <= y"}), scene.literals({"x^2 >= y"}));
}

TEST_F(FourierMotzkin, KeepsTheSignOfASlope) {
    scene.assign({"-1", "0"});
    EXPECT_EQ(eliminate_z({"xz > 1", "z > y"}), scene.literals({"x < 0", "xy <= 1"}));
}

TEST_F(FourierMotzkin, ExplainsADisequationBetweenTouchingBounds) {
    scene.assign({"1", "1"});
    EXPECT_EQ(eliminate_z({"z >= 1", "z <= x", "z != y"}), scene.literals({"x <= 1", "y = 1"}));
}

TEST_F(FourierMotzkin, DeclinesAQuadratic) {
    scene.assign({"1", "1"});
    EXPECT_EQ(eliminate_z({"z^2 < x", "z > y"}), std::nullopt);
}

}  // namespace
}  // namespace nlsat_ext::test

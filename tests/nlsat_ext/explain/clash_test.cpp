#include "nlsat_ext/explain/clash.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "support/scene.h"

namespace nlsat_ext::test {
namespace {

class SimplifyClash : public testing::Test {
protected:
    /// Simplifies constraints on z, and expects what is left of them and the conditions.
    void expect(const std::vector<std::string>& clash, const std::vector<std::string>& left,
                const std::vector<std::string>& needed) {
        Conditions conditions(scene.workspace());
        std::vector<Literal> simplified;
        for (const auto& [poly, relation] :
             simplify_clash(scene.literals(clash), z, scene.workspace(), conditions).constraints) {
            simplified.push_back(scene.literal({*poly, relation}));
        }
        std::sort(simplified.begin(), simplified.end());
        EXPECT_EQ(simplified, scene.literals(left));
        EXPECT_EQ(std::move(conditions).literals(), scene.literals(needed));
    }

    Scene scene;
};

TEST_F(SimplifyClash, DropsAVanishingLeadingTerm) {
    scene.assign({"0", "1"});
    expect({"xz^3 + z^2 + y < 0"}, {"z^2 + y < 0"}, {"x = 0"});
}

TEST_F(SimplifyClash, DividesByFactorsFreeOfTheVariable) {
    scene.assign({"-1", "1"});
    expect({"x(z^2 + y) > 0"}, {"z^2 + y < 0"}, {"x <= 0"});
    expect({"x(z^2 + y) >= 0"}, {"z^2 + y <= 0"}, {"x < 0"});
    expect({"x(z^2 + y) = 0"}, {"z^2 + y = 0"}, {"x != 0"});
}

TEST_F(SimplifyClash, NullificationAloneCanRefuteIt) {
    scene.assign({"0", "0"});
    expect({"xz + y > 0"}, {}, {"x = 0", "y <= 0"});
}

TEST_F(SimplifyClash, SubstitutionRecordsTheSignOfTheLeadingCoefficient) {
    scene.assign({"-1", "1"});
    expect({"xz = 1", "z > y"}, {}, {"x < 0", "xy <= 1"});
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/support/options.h"

#include <gtest/gtest.h>

#include "support/variants.h"

namespace nlsat_ext::test {
namespace {

std::string complaint(const std::string& name, const std::string& value) {
    try {
        options_with({{name, value}});
    } catch (const std::invalid_argument& error) {
        return error.what();
    }
    return "";
}

TEST(Options, DefaultToLookAheadAndAutomaticChoices) {
    const Options options;
    EXPECT_EQ(options.engine, Engine::automatic);
    EXPECT_EQ(options.order, Order::automatic);
    EXPECT_EQ(options.literal_choice, LiteralChoice::look_ahead);
    EXPECT_EQ(options.explain, Explain::automatic);
    EXPECT_EQ(options.seed, 0);
}

TEST(Options, NamesSelectTheirEnumerators) {
    EXPECT_EQ(options_with({{"engine", "search"}}).engine, Engine::search);
    EXPECT_EQ(options_with({{"order", "static"}}).order, Order::ranked);
    EXPECT_EQ(options_with({{"order", "vsids"}}).order, Order::vsids);
    EXPECT_EQ(options_with({{"order", "prop_vsids"}}).order, Order::prop_vsids);
    EXPECT_EQ(options_with({{"literal_choice", "lowest_degree"}}).literal_choice,
              LiteralChoice::lowest_degree);
    EXPECT_EQ(options_with({{"literal_choice", "random"}}).literal_choice, LiteralChoice::random);
    EXPECT_EQ(options_with({{"explain", "collins"}}).explain, Explain::collins);
    EXPECT_EQ(options_with({{"explain", "levelwise"}}).explain, Explain::levelwise);
    EXPECT_TRUE(options_with({{"as_default", "true"}}).as_default);
    EXPECT_EQ(options_with({{"seed", "4294967295"}}).seed, UINT32_MAX);
}

TEST(Options, ComplaintsSayWhatIsAllowed) {
    EXPECT_EQ(complaint("colour", "red"), "unknown option clause_nlsat.colour");
    EXPECT_EQ(complaint("order", "best"),
              "invalid value 'best' for clause_nlsat.order: "
              "expected auto, static, vsids or prop_vsids");
    for (const std::string seed : {"", "-1", "1.5", "7 ", "4294967296"}) {
        EXPECT_TRUE(complaint("seed", seed).ends_with("a number from 0 to 4294967295")) << seed;
    }
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/search/search.h"

#include <gtest/gtest.h>

#include "support/problems.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

/// Every model is checked, so `sat` in a test below stands for a true one.
Status decide(const Problem& input, SolverRun& run) {
    const Answer answer = make_search(input, run.context())->finish();
    EXPECT_TRUE(answer.status != Status::sat || satisfies(answer.model, input, run.budget));
    return answer.status;
}

void expect_in_every_variant(Status expected, const std::vector<std::string>& clauses) {
    for (const Settings& variant : search_variants()) {
        SolverRun run(variant);
        EXPECT_EQ(decide(problem(clauses), run), expected)
            << testing::PrintToString(variant) << testing::PrintToString(clauses);
    }
}

TEST(Search, DecidesProblemsWithoutArithmetic) {
    expect_in_every_variant(Status::sat, {});
    expect_in_every_variant(Status::unsat, {"1 < 0"});
    expect_in_every_variant(Status::unsat, {"A", "!A"});
    expect_in_every_variant(Status::sat, {"A | B", "!A | B", "A | !B"});
    expect_in_every_variant(Status::unsat, {"A | B", "!A | B", "A | !B", "!A | !B"});
}

TEST(Search, SolvesTheExamplesOfThePapers) {
    // Wang, Examples 2 and 3.
    expect_in_every_variant(Status::sat, {"y^2 + x + 1 <= 0"});
    for (const char* line : {"x + y = -3", "x - y = 3"}) {
        expect_in_every_variant(Status::sat, {"y^2 + x - 2 <= 0 | y^2 - x - 2 <= 0", line});
    }
    // Jovanović and de Moura, Example 5.
    expect_in_every_variant(Status::sat,
                            {"x^2 + y^2 < 1", "-4xy - 4x + y - 1 > 0", "x^3 + 2x^2 + 3y^2 < 5"});
}

TEST(Search, TellsTangencyFromSeparation) {
    expect_in_every_variant(Status::sat, {"x^2 + y^2 + z^2 <= 1", "(x + y + z)^2 >= 3"});
    expect_in_every_variant(Status::unsat, {"x^2 + y^2 + z^2 <= 1", "(x + y + z)^2 > 3"});
}

TEST(Search, WorksOverConjugateAndNullifyingValues) {
    const std::string vanishing = "(x + y)z + xy + 2";
    expect_in_every_variant(Status::sat, {"x^2 = 2", "y^2 = 2", "xy > 0", vanishing + " = 0"});
    expect_in_every_variant(Status::unsat, {"x^2 = 2", "y^2 = 2", "xy < 0", vanishing + " != 0"});
    expect_in_every_variant(Status::sat, {"x^2 = 2", "y^2 = 2", vanishing + " = 0", "z > 5"});
}

TEST(Search, WorksBeyondTheRangeOfDoubles) {
    expect_in_every_variant(Status::sat, {"xy = 1", "x > 10^400", "(10^400 + 1)y > 1"});
    expect_in_every_variant(Status::unsat, {"xy = 1", "x > 10^400", "10^400y > 1"});
}

TEST(Search, TheUnsatShortcutRespectsBooleanDecisions) {
    expect_in_every_variant(Status::sat, {"B | x > 1", "B | x < 0"});
    // With two atoms a clause, the block shows in the clause-level set alone.
    for (const std::string b : {"B", "!B"}) {
        expect_in_every_variant(Status::sat, {b + " | x > 1 | x < -1", b + " | x = 0 | 2x = 1"});
    }
}

TEST(Search, TheUnsatShortcutNeedsNoConflict) {
    SolverRun run;
    EXPECT_EQ(decide(problem({"x > 1 | x < -1", "x = 0 | 2x = 1"}), run), Status::unsat);
    EXPECT_EQ(run.statistics.unsat_shortcuts, 1);
    EXPECT_EQ(run.statistics.conflicts, 0);
}

TEST(Search, LookAheadFindsACommonPointOfIntervalsWithoutAConflict) {
    Generator generator(13);
    std::vector<std::string> clauses;
    while (clauses.size() < 200) {
        std::string clause;
        const int64_t place_of_common_point = generator.integer(0, 3);
        for (int64_t place = 0; place < 4; ++place) {
            const int64_t centre =
                place == place_of_common_point ? 777 : generator.integer(-1000, 700);
            const int64_t lower = centre - generator.integer(1, 50);
            clause +=
                (place > 0 ? "|" : "") + between("x", lower, centre + generator.integer(1, 50));
        }
        clauses.push_back(clause);
    }
    for (const Settings& variant : search_variants()) {
        SolverRun run(variant);
        EXPECT_EQ(decide(problem(clauses), run), Status::sat);
        EXPECT_EQ(run.statistics.conflicts == 0,
                  run.options.literal_choice == LiteralChoice::look_ahead)
            << testing::PrintToString(variant);
        EXPECT_EQ(run.statistics.stages, 1);
    }
}

TEST(Search, SolvesAChainOfThousandsOfVariables) {
    Problem chain;
    Polynomial previous = Polynomial::variable(chain.add_numeric());
    while (chain.numeric_count() < 3000) {
        const Polynomial next = Polynomial::variable(chain.add_numeric());
        chain.add_clause({chain.constraint(previous * next + poly("1"), Relation::less)});
        previous = next;
    }
    SolverRun run;
    EXPECT_EQ(decide(chain, run), Status::sat);
}

TEST(Search, TheSameSeedGivesTheSameRunAndOthersDoNot) {
    const Problem input = crowded_line(4);
    const auto counts_with = [&](int seed) {
        SolverRun run(
            {{"literal_choice", "random"}, {"order", "prop_vsids"}, {"seed", printed(seed)}});
        decide(input, run);
        std::vector<uint64_t> counts{run.budget.spent()};
        for (const Counter& counter : counters) {
            counts.push_back(run.statistics.*counter.value);
        }
        return counts;
    };
    EXPECT_EQ(counts_with(1), counts_with(1));
    EXPECT_NE(counts_with(1), counts_with(2));
}

TEST(Search, StillEndsWhenItRestartsAndForgetsAtEveryChance) {
    for (const Settings& variant : search_variants()) {
        SolverRun run(variant);
        run.make_restless();
        EXPECT_EQ(decide(crowded_line(4), run), Status::unsat);
        EXPECT_GT(run.statistics.deleted_lemmas, 0);
    }
}

TEST(Search, BoundsBeforeAnyDecisionSaveTheProjection) {
    SolverRun run;
    EXPECT_EQ(decide(problem({"x^2 + y^2 + z^2 + w^2 < 1", "xyzw > 1 | x + y > 2"}), run),
              Status::unsat);
    EXPECT_EQ(run.statistics.bound_propagations, 2);
    EXPECT_EQ(run.statistics.stages, 0);
}

TEST(Search, ProbesRepeatExactly) {
    std::vector<uint64_t> conflicts;
    for (int repeat = 0; repeat < 2; ++repeat) {
        SolverRun run({}, 3'000'000);
        EXPECT_THROW(decide(crowded_line(12), run), OutOfTicks);
        EXPECT_GT(run.statistics.probes, 0);
        conflicts.push_back(run.statistics.conflicts);
    }
    EXPECT_EQ(conflicts[0], conflicts[1]);
}

}  // namespace
}  // namespace nlsat_ext::test

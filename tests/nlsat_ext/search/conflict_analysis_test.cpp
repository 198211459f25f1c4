#include "nlsat_ext/search/conflict_analysis.h"

#include <gtest/gtest.h>

#include "support/search_state.h"

namespace nlsat_ext::test {
namespace {

struct AnalysisState : SearchState {
    explicit AnalysisState(const std::vector<std::string>& clauses) : SearchState(clauses) {
        brancher.follow(0);
        explainer.begin_check();
        propagate();
    }

    Lemma analyse() { return analysis.analyse(conflict.value()); }

    Brancher brancher{strategy, run.options.tuning, propagator, knowledge.activities};
    Explainer explainer{run.context(), propagator, knowledge.polys};
    ConflictAnalysis analysis{propagator, explainer, brancher, run.options.tuning};
};

TEST(ConflictAnalysis, StopsAtTheFirstUniqueImplicationPointAndSkipsIdleLevels) {
    AnalysisState state({"!C | D", "!A | !D | E", "!D | !E", "B | F | G"});
    state.decide(Literal(1));
    state.decide(Literal(2));
    ASSERT_FALSE(state.decide(Literal(3)));
    const Lemma lemma = state.analyse();
    EXPECT_EQ(lemma.literals, (std::vector{~Literal(4), ~Literal(1)}));
    EXPECT_EQ(lemma.backjump, 1);
}

TEST(ConflictAnalysis, DropsALiteralThatTheOthersImply) {
    AnalysisState state({"!A | B", "!A | !C | D", "!B | !C | !D"});
    state.decide(Literal(1));
    ASSERT_FALSE(state.decide(Literal(3)));
    EXPECT_EQ(state.analyse().literals, (std::vector{~Literal(3), ~Literal(1)}));
}

TEST(ConflictAnalysis, TurnsAnEmptyFeasibleSetIntoALemmaAboutTheEarlierVariable) {
    AnalysisState state({"x^2 + y^2 < 4", "y > x"});
    ASSERT_FALSE(state.decide(x, "3/2"));
    EXPECT_EQ(state.conflict->var, y);
    const Lemma lemma = state.analyse();
    EXPECT_EQ(lemma.backjump, 0);
    for (const Literal literal : lemma.literals) {
        EXPECT_EQ(state.atoms[literal.var()].poly.variables(), std::vector{x});
    }
    const auto allows = [&](const char* value) {
        return satisfies({point({value}), {}}, lemma.literals, state.atoms, state.run.budget);
    };
    EXPECT_TRUE(allows("7/5"));
    EXPECT_FALSE(allows("3/2") || allows("19/10"));
}

TEST(ConflictAnalysis, SplitsWhereOneValueFalsifiesSeveralLiterals) {
    AnalysisState state({"y > x | y < -x"});
    state.decide(x, "1");
    ASSERT_FALSE(state.decide(y, "0"));
    const Lemma lemma = state.analyse();
    EXPECT_EQ(lemma.split_var, y);
    EXPECT_EQ(lemma.backjump, 1);
    EXPECT_EQ(lemma.known, state.conflict->clause);
}

TEST(ConflictAnalysis, BlamesOnlyTheDecisionsThatALiteralRestsOn) {
    AnalysisState state({"!A | x > 0 | C", "B | y > 0"});
    state.decide(Literal(2));
    state.decide(Literal(1));
    state.decide(y, "5");
    ASSERT_TRUE(state.decide(x, "0"));
    const Blame blame = state.analysis.blame(std::array{~Literal(3)}, {});
    EXPECT_EQ(blame.literals, std::vector{Literal(1)});
    EXPECT_EQ(blame.variables, std::vector{x});
}

}  // namespace
}  // namespace nlsat_ext::test

#include <gtest/gtest.h>

#include "nlsat_ext/schedule/groups.h"
#include "support/answers.h"
#include "support/problems.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

Answer by_engine(const char* engine, const Problem& input, Ticks ticks = 50'000'000) {
    SolverRun run({{"engine", engine}}, ticks);
    return answer_within_ticks(input, run);
}

Answer by_engine(const char* engine, const std::vector<std::string>& clauses) {
    return by_engine(engine, labelled(problem(clauses)));
}

struct Expectation {
    const char* engine;
    int least_sat;
    int least_unsat;
};

void PrintTo(const Expectation& expectation, std::ostream* out) {
    *out << expectation.engine;
}

class EachEngine : public testing::TestWithParam<Expectation> {};

TEST_P(EachEngine, GivesOnlyModelsAndUnsatisfiableCores) {
    int sat = 0;
    int unsat = 0;
    for (const int seed : seeds(120)) {
        Generator generator(seed);
        const Problem input = labelled(
            random_problem(generator, {3, size_t(seed % 3), 10, size_t(seed % 2 == 0 ? 6 : 30)}));
        const Answer answer = by_engine(GetParam().engine, input, 400'000);
        sat += answer.status == Status::sat;
        if (answer.status == Status::unsat) {
            ++unsat;
            ASSERT_EQ(by_engine("auto", part_with(answer.core(), input)).status, Status::unsat)
                << seed;
        }
    }
    EXPECT_GE(sat, GetParam().least_sat);
    EXPECT_GE(unsat, GetParam().least_unsat);
}

INSTANTIATE_TEST_SUITE_P(
    Alone, EachEngine,
    testing::Values(Expectation{"bounds", 0, 10}, Expectation{"subtropical", 20, 0},
                    Expectation{"linearise", 20, 10}, Expectation{"local_search", 35, 0},
                    Expectation{"simplify", 45, 25}, Expectation{"cad", 45, 20},
                    Expectation{"vs", 40, 15}, Expectation{"eigen", 20, 5},
                    Expectation{"identities", 0, 20}));

TEST(Bounds, SeeSumsOfSquaresInExpandedPolynomials) {
    EXPECT_EQ(by_engine("bounds", {"(x - 3)^2 + (y + 2)^2 < 1", "z > y", "xy > 0"}).core(),
              (Labels{0, 2}));
    EXPECT_EQ(by_engine("bounds", {"(x - y)^2 + (y + 2z)^2 < 0"}).status, Status::unsat);
    EXPECT_EQ(by_engine("bounds", {"(x - y)^2 + (y + 2z)^2 <= 0"}).status, Status::unknown);
}

TEST(Bounds, SeeTermsAsWritten) {
    Problem input = problem({"(xy - z)^2(x + y) < 0", "x > 0", "y > 0"});
    EXPECT_EQ(by_engine("bounds", input).status, Status::unknown);
    const Polynomial first = Polynomial::variable(WrittenForm::first_subterm);
    const Polynomial second = Polynomial::variable(WrittenForm::first_subterm + 1);
    input.add_written_form(input.clauses()[0][0], {{poly("xy - z"), poly("x + y")},
                                                   {first * first * second, Relation::less}});
    EXPECT_EQ(by_engine("bounds", input).status, Status::unsat);
}

TEST(Subtropical, FindsAnExactRootBetweenPointsOfOppositeSigns) {
    const Answer answer = by_engine(
        "subtropical", {"x^6y + 9y^5z^2 + xyz + 70 - x^4y^5z^9 = 0", "x > 0", "y > 0", "z > 0"});
    ASSERT_EQ(answer.status, Status::sat);
    EXPECT_GE(answer.model.numbers[x].is_rational() + answer.model.numbers[y].is_rational() +
                  answer.model.numbers[z].is_rational(),
              2);
    // The negative term is no vertex of the Newton polytope.
    EXPECT_EQ(by_engine("subtropical", {"x^2 + y^2 - 3xy < 0"}).status, Status::unknown);
}

TEST(Linearisation, SplitsFactorsWithFewValues) {
    const Answer answer =
        by_engine("linearise", {"x = 0 | x = 1 | x = 2", "y > 0", "w < 7", "xy > 2y"});
    EXPECT_EQ(answer.core(), (Labels{0, 1, 3}));
}

TEST(Linearisation, RefinesBySignsMonotonicityAndTangents) {
    EXPECT_EQ(by_engine("linearise", {"x > 0", "y < 0", "xy > 0"}).status, Status::unsat);
    EXPECT_EQ(by_engine("linearise", {"x > 0", "y > z", "xy < xz"}).status, Status::unsat);
    EXPECT_EQ(by_engine("linearise", {"x^2 + y^2 < 1", "x + y > 2"}).status, Status::unsat);
    EXPECT_EQ(by_engine("linearise", {"xy + zw = 17", "x > 3", "z > 3", "y > w + 5"}).status,
              Status::sat);
}

TEST(LocalSearch, RoundsADescentToExactIrrationalValues) {
    const Answer answer = by_engine(
        "local_search", {"x^2 + y^2 = 3", "z^2 + w^2 = 3", "(x - z)^2 + (y - w)^2 > 11", "xy > 1"});
    EXPECT_EQ(answer.status, Status::sat);
}

TEST(Simplification, EliminatesVariablesAndGivesThemValues) {
    SolverRun run(Settings{{"engine", "simplify"}});
    const Answer answer =
        solve(problem({"x > 1", "(x^2 + 1)y = 3", "y^2 = 2 | y > 5", "w^3 > xy", "x < 2"}),
              run.context());
    EXPECT_EQ(answer.status, Status::sat);
    EXPECT_GE(run.statistics.eliminated_variables, 2);
    EXPECT_EQ(by_engine("simplify", {"x > 0", "xy = 1", "y < 0", "z > y"}).core(),
              (Labels{0, 1, 2}));
}

}  // namespace
}  // namespace nlsat_ext::test

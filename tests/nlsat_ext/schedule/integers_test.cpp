#include <gtest/gtest.h>

#include "nlsat_ext/intervals/clause_ranges.h"
#include "nlsat_ext/schedule/solver.h"
#include "support/problems.h"
#include "support/seeds.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

constexpr int64_t box_reach = 3;

Answer over_integers(const Settings& settings, const std::vector<std::string>& clauses) {
    SolverRun run(settings);
    return solve(labelled(problem(clauses, Domain::integer)), run.context());
}

/// The first four clauses bound x and y.
Problem boxed_problem(Generator& generator) {
    Problem result = problem({"x >= -3", "x <= 3", "y >= -3", "y <= 3"}, Domain::integer);
    for (int count = 0; count < 3; ++count) {
        std::vector<Literal> clause(generator.integer(1, 2));
        for (Literal& literal : clause) {
            const Relation relation = count == 0 ? Relation::equal : generator.relation();
            const Polynomial constant(generator.integer(-6, 6));
            literal = result.constraint(generator.sparse(2, 3, 3) + constant, relation);
        }
        result.add_clause(clause);
    }
    return labelled(result);
}

bool has_model_in_box(const Problem& input, const Labels& clauses) {
    Budget budget;
    Model model = Model::all_zero(input);
    for (int64_t first = -box_reach; first <= box_reach; ++first) {
        for (int64_t second = -box_reach; second <= box_reach; ++second) {
            model.numbers.set(x, Rational(first));
            model.numbers.set(y, Rational(second));
            if (std::all_of(clauses.begin(), clauses.end(), [&](Label clause) {
                    return satisfies(model, input.clauses()[clause], input.atoms(), budget);
                })) {
                return true;
            }
        }
    }
    return false;
}

struct IntegerMethod {
    const char* engine;
    const char* int_branch;
    int least_decided;
};

void PrintTo(const IntegerMethod& method, std::ostream* out) {
    *out << method.engine << '_' << method.int_branch;
}

class EachIntegerMethod : public testing::TestWithParam<IntegerMethod> {};

TEST_P(EachIntegerMethod, AgreesWithBruteForce) {
    int decided = 0;
    for (const int seed : seeds(60)) {
        Generator generator(seed);
        const Problem input = boxed_problem(generator);
        SolverRun run({{"engine", GetParam().engine}, {"int_branch", GetParam().int_branch}});
        const Answer answer = solve(input, run.context());
        ASSERT_FALSE(answer.reason.starts_with("internal")) << seed << answer.reason;
        ASSERT_FALSE(answer.status == Status::unsat && has_model_in_box(input, answer.core()))
            << seed;
        decided += answer.status == Status::unknown ? 0 : 1;
    }
    EXPECT_GE(decided, GetParam().least_decided);
}

INSTANTIATE_TEST_SUITE_P(
    InABox, EachIntegerMethod,
    testing::Values(IntegerMethod{"search", "first", 60}, IntegerMethod{"bitblast", "first", 60},
                    IntegerMethod{"modular", "first", 10}, IntegerMethod{"linearise", "first", 60},
                    IntegerMethod{"cad", "first", 60}, IntegerMethod{"cad", "last", 60},
                    IntegerMethod{"cad", "path", 60}, IntegerMethod{"vs", "first", 40},
                    IntegerMethod{"branch", "path", 60}, IntegerMethod{"blast_branch", "first", 60},
                    IntegerMethod{"eigen", "first", 15}));

// Example 1 of Kremer, Corzilius and Ábrahám.
TEST(BranchAndBound, FindsAnIntegerSolutionBeyondTheFirstSample) {
    for (const char* engine : {"cad", "vs", "branch"}) {
        EXPECT_EQ(over_integers({{"engine", engine}}, {"y^2 + x = 0", "x < -1", "y^2 > 5"}).status,
                  Status::sat)
            << engine;
    }
}

TEST(BranchAndBound, AnUndecidedBranchIsNoRefutation) {
    const std::vector<std::string> clauses{"2xy = 3 | x^2 < 0", "x^2 + y^2 < 9"};
    EXPECT_EQ(over_integers({{"engine", "cad"}, {"int_branch", "none"}}, clauses).status,
              Status::unknown);
    EXPECT_EQ(over_integers({{"engine", "cad"}}, clauses).status, Status::unsat);
}

TEST(BitBlasting, RefutesOnlyWithinProvenBounds) {
    const Settings settings{{"engine", "bitblast"}};
    EXPECT_EQ(over_integers(settings, {"x^2 = 2y^2 + 1", "y > 5"}).model.numbers[y], number("12"));
    EXPECT_EQ(over_integers(settings, {"xy = 31", "x > 1", "y > 1"}).core(), (Labels{0, 1, 2}));
    SolverRun run(settings, 2'000'000);
    EXPECT_THROW(solve(problem({"x^2 = 2y^2", "y > 0"}, Domain::integer), run.context()),
                 OutOfTicks);
}

TEST(BitBlasting, DoesNotRefuteOverTheReals) {
    SolverRun run(Settings{{"engine", "bitblast"}});
    EXPECT_EQ(solve(problem({"2xy = 1", "x^2 + y^2 < 9"}), run.context()).status, Status::unknown);
}

TEST(Modular, RefutesModuloSmallNumbers) {
    const Settings settings{{"engine", "modular"}};
    EXPECT_EQ(over_integers(settings, {"2xy = 2z + 1", "w > x"}).core(), (Labels{0}));
    EXPECT_EQ(over_integers(settings, {"x^3 + y^3 + z^3 = 9w + 10^40 + 3"}).status, Status::unsat);
    EXPECT_EQ(over_integers(settings, {"x^2 + y^2 = 4z + 1"}).status, Status::unknown);
}

TEST(Modular, KnowsARemainderFromItsResidue) {
    const Settings settings{{"engine", "modular"}};
    EXPECT_EQ(over_integers(settings, {"x^2 - 8y >= 5", "x^2 - 8y <= 7"}).status, Status::unsat);
    EXPECT_EQ(over_integers(settings, {"x^2 - 8y >= 4", "x^2 - 8y <= 7"}).status, Status::unknown);
}

TEST(IntegerBounds, AreRoundedAndPassThroughClauses) {
    Budget budget;
    const std::vector<ProvenRange> ranges = ranges_by_clauses(
        labelled(problem({"x^2 < 10", "y = 2x | y = 40", "zw = -12"}, Domain::integer)), budget);
    EXPECT_EQ(ranges[y].range, hull(Range::point(-6), Range::point(40)));
    EXPECT_EQ(ranges[y].origin.labels(), (Labels{0, 1}));
    EXPECT_EQ(ranges[w].range, hull(Range::point(-12), Range::point(12)));
    EXPECT_EQ(over_integers({{"engine", "bounds"}}, {"x > 0", "y > 0", "2xy < 2"}).status,
              Status::unsat);
}

TEST(SmallDomains, WidenUntilAModelFits) {
    const Answer answer =
        over_integers({{"engine", "linearise"}}, {"xy = 35", "x > 1", "y > x", "z^2 = y + 2"});
    ASSERT_EQ(answer.status, Status::sat);
    EXPECT_EQ(answer.model.numbers[x], number("5"));
}

}  // namespace
}  // namespace nlsat_ext::test

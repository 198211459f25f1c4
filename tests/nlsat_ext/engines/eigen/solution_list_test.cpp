#include "nlsat_ext/engines/eigen/solution_list.h"

#include <gtest/gtest.h>

#include "support/solver_run.h"
#include "support/text.h"

namespace nlsat_ext::test {
namespace {

/// Blocks each model until none is left, and returns how many there were.
size_t count_solutions(Problem& input, SolutionList& list, SolverRun& run) {
    for (size_t count = 0;; ++count) {
        const Answer answer = list.make_check(input, run.context())->finish();
        if (answer.status != Status::sat) {
            EXPECT_EQ(answer.status, Status::unsat);
            return count;
        }
        EXPECT_TRUE(satisfies(answer.model, input, run.budget));
        std::vector<Literal> blocking;
        for (NumVar var = 0; var < input.numeric_count(); ++var) {
            blocking.push_back(
                input.bound(var, Relation::not_equal, answer.model.numbers[var], run.budget));
        }
        input.add_clause(blocking);
    }
}

TEST(SolutionList, HasEachRealSolutionOnce) {
    const std::vector<std::pair<std::vector<std::string>, size_t>> systems{
        {{"x^2 = 2", "y^2 = 3"}, 4},
        {{"x^2 = 2", "y^2 = 2", "xy > 0"}, 2},
        {{"x^3 - 3x + 1 = 0", "y = x^2", "z^2 = y + x"}, 6},
        {{"(x^2 - 2)^2 = 0", "(y - x)^3 (y - 1) = 0"}, 4},
        {{"x^2 + y^2 = 1", "xy = 3"}, 0},
        {{"xy = 1", "x^2 y = 0"}, 0}};
    for (const auto& [clauses, count] : systems) {
        SCOPED_TRACE(clauses.front());
        Problem input = problem(clauses);
        SolverRun run;
        SolutionList list;
        EXPECT_EQ(count_solutions(input, list, run), count);
    }
}

TEST(SolutionList, LeavesOutFractionalIntegers) {
    Problem input = problem({"(2x - 1)(x - 3)(x^2 - 2) = 0", "y^2 = 4"}, Domain::integer);
    SolverRun run;
    SolutionList list;
    EXPECT_EQ(count_solutions(input, list, run), 2);
}

TEST(SolutionList, SolvesTheEquationsAgainOnlyWhenTheyChange) {
    Problem input = problem({"x^2 + y^2 = 5", "xy = 1"});
    SolverRun run;
    SolutionList list;
    const auto count_in_scope = [&](const char* equation) {
        input.push();
        input.add_clause({input.constraint(poly(equation), Relation::equal)});
        const size_t count = count_solutions(input, list, run);
        input.pop(1);
        return count;
    };
    EXPECT_EQ(count_in_scope("0"), 4);
    const uint64_t steps = run.statistics.groebner_steps;
    ASSERT_GT(steps, 0);
    EXPECT_EQ(count_in_scope("0"), 4);
    EXPECT_EQ(run.statistics.groebner_steps, steps);
    EXPECT_EQ(count_in_scope("(x - y)^2 + x + y - 3"), 0);
    EXPECT_EQ(count_in_scope("0"), 4);
}

TEST(SolutionList, GivesUpOnACurve) {
    const Problem input = problem({"x^2 + y^2 = 1", "z = xy"});
    SolverRun run;
    SolutionList list;
    EXPECT_THROW(list.make_check(input, run.context())->finish(), GiveUp);
}

}  // namespace
}  // namespace nlsat_ext::test

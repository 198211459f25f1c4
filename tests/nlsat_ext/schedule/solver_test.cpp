#include "nlsat_ext/schedule/solver.h"

#include <gtest/gtest.h>

#include <thread>

#include "support/problems.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

TEST(Solve, GivesTheModelAndNamesTheEngine) {
    SolverRun run(Settings{{"engine", "search"}});
    const Answer answer = solve(problem({"x^2 + y^2 = 1", "y = x^2", "x > 0"}), run.context());
    ASSERT_EQ(answer.status, Status::sat);
    EXPECT_EQ(answer.model.numbers[x], number("x^4 + x^2 - 1 @ 2"));
    EXPECT_EQ(answer.model.numbers[y], number("x^2 + x - 1 @ 2"));
    EXPECT_EQ(run.statistics.solved_by_search, 1);
}

TEST(Solve, TheConstantLiteralsHaveTheirValuesInAModel) {
    // The second problem is solved in two groups.
    for (const auto& clauses : {std::vector<std::string>{"x^2 > 1"}, {"x^2 > 1", "y^2 < 1"}}) {
        SolverRun run;
        const Problem input = problem(clauses);
        const Model model = solve(input, run.context()).model;
        for (const bool truth : {true, false}) {
            const Literal literal = input.constant(truth);
            EXPECT_EQ(satisfies(model, {&literal, 1}, input.atoms(), run.budget), truth);
        }
    }
}

TEST(Solve, AThrowingMonitorStopsTheWorkAndLeavesTheProblemUsable) {
    const Problem input = crowded_line(4);
    const size_t polynomials = input.store().size();
    SolverRun whole;
    ASSERT_EQ(solve(input, whole.context()).status, Status::unsat);
    for (uint64_t ticks = 0; ticks < whole.budget.spent() / 2; ticks += whole.budget.spent() / 20) {
        SolverRun part({}, ticks);
        EXPECT_THROW(solve(input, part.context()), OutOfTicks);
        EXPECT_LT(part.budget.spent(), ticks + 5000);
        EXPECT_EQ(input.store().size(), polynomials);
    }
}

TEST(Solve, ALimitGivesUnknownWithTheReason) {
    // Eliminating y squares the power of x.
    SolverRun run(Settings{{"engine", "search"}, {"order", "static"}});
    const Answer answer = solve(problem({"x = 1", "y^2 + x^40000y + 1 < 0"}), run.context());
    EXPECT_EQ(answer.status, Status::unknown);
    EXPECT_EQ(answer.reason, "a polynomial exceeds the degree limit of 65536");
    EXPECT_EQ(run.statistics.solved_by_search, 0);
}

TEST(Solve, AHardGroupHidesNoContradictionInAnother) {
    Problem input = crowded_line(12);
    const Polynomial apart = Polynomial::variable(input.add_numeric());
    for (int64_t root = 0; root < 100; ++root) {
        input.add_clause(
            {input.constraint(apart * apart * apart - Polynomial(root), Relation::equal)});
    }
    SolverRun run;
    EXPECT_EQ(solve(input, run.context()).status, Status::unsat);
    EXPECT_EQ(run.statistics.groups, 2);
}

TEST(Solve, JoinsTheModelsOfGroups) {
    SolverRun run;
    const Answer answer =
        solve(problem({"x^3 = 2", "A | B", "!A", "zw = 1", "z = 4"}), run.context());
    ASSERT_EQ(answer.status, Status::sat);
    EXPECT_EQ(answer.model.numbers[x], number("x^3 - 2 @ 1"));
    EXPECT_EQ(answer.model.numbers[w], number("1/4"));
    EXPECT_EQ(run.statistics.groups, 3);
}

Answer solve_over_integers(const std::vector<std::string>& comparisons) {
    Problem input;
    input.add_numeric(Domain::integer);
    input.add_numeric(Domain::integer);
    for (const std::string& text : comparisons) {
        Comparison read = comparison(text);
        input.add_clause({input.constraint(read.polynomial, read.relation)});
    }
    SolverRun run;
    return solve(input, run.context());
}

TEST(Solve, BranchesOnIntegers) {
    const Answer answer = solve_over_integers({"x^2 + y^2 = 29", "x > y", "y > 0"});
    ASSERT_EQ(answer.status, Status::sat);
    EXPECT_EQ(answer.model.numbers[x], number("5"));
    EXPECT_EQ(solve_over_integers({"x^2 + y^2 = 31"}).status, Status::unsat);
}

TEST(Solve, ProblemsOnSeveralThreadsShareNothing) {
    std::vector<uint64_t> conflicts(4);
    std::vector<std::thread> threads;
    for (uint64_t& count : conflicts) {
        threads.emplace_back([&count] {
            SolverRun run;
            solve(problem({"x^3 + 10^30xy^2 - y = 2", "x^2y^3 - xy > 10^25x + 1"}), run.context());
            count = run.statistics.conflicts;
        });
    }
    for (std::thread& thread : threads) {
        thread.join();
    }
    EXPECT_GT(conflicts[0], 0);
    EXPECT_EQ(conflicts, std::vector(4, conflicts[0]));
}

TEST(Solve, AFailedInternalCheckGivesUnknown) {
    SolverRun run;
    run.budget = Budget([](uint64_t) { ensure(false, "a planted fault"); });
    const Answer answer = solve(crowded_line(4), run.context());
    EXPECT_EQ(answer.status, Status::unknown);
    EXPECT_EQ(answer.reason, "internal error in clause-nlsat: a planted fault");
}

}  // namespace
}  // namespace nlsat_ext::test

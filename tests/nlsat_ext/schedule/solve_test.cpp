#include "nlsat_ext/schedule/solve.h"

#include <gtest/gtest.h>

#include "support/problems.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

TEST(Solve, GivesTheModelAndNamesTheEngine) {
    SolverRun run(Settings{{"engine", "search"}});
    const Answer answer = solve(problem({"x^2 + y^2 = 1", "y = x^2", "x > 0"}), run.context());
    ASSERT_EQ(answer.status, Status::sat);
    EXPECT_EQ(answer.model.reals[x], number("x^4 + x^2 - 1 @ 2"));
    EXPECT_EQ(answer.model.reals[y], number("x^2 + x - 1 @ 2"));
    EXPECT_EQ(run.statistics.solved_by_search, 1);
}

TEST(Solve, AThrowingMonitorStopsTheWorkAndLeavesTheProblemUsable) {
    const Problem input = crowded_line(4);
    const size_t polynomials = input.store().size();
    SolverRun whole;
    ASSERT_EQ(solve(input, whole.context()).status, Status::unsat);
    for (uint64_t ticks = 0; ticks < whole.budget.spent() / 2; ticks += whole.budget.spent() / 20) {
        SolverRun part({}, ticks);
        EXPECT_THROW(solve(input, part.context()), OutOfTicks);
        EXPECT_LT(part.budget.spent(), ticks + 2000);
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

TEST(Solve, AFailedInternalCheckGivesUnknown) {
    SolverRun run;
    run.budget = Budget([](uint64_t) { ensure(false, "a planted fault"); });
    const Answer answer = solve(crowded_line(4), run.context());
    EXPECT_EQ(answer.status, Status::unknown);
    EXPECT_EQ(answer.reason, "internal error in clause-nlsat: a planted fault");
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/search/sweep.h"

#include <gtest/gtest.h>

#include "support/problems.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

/// Two inequalities a variable, each on three near neighbours, around a planted integer point.
Problem band(NumVar length) {
    Generator generator(1);
    Problem result;
    std::vector<int64_t> planted;
    while (result.numeric_count() < length + 8) {
        result.add_numeric(Domain::integer);
        planted.push_back(generator.integer(-9, 9));
    }
    for (NumVar row = 0; row < 2 * length; ++row) {
        Polynomial excess(-generator.integer(1, 5));
        for (const int64_t offset : {0, 3, 6}) {
            const NumVar var = row / 2 + offset + generator.integer(0, 2);
            const Integer weight = generator.pick(std::vector<int64_t>{1, -1, 2, -3});
            excess = excess + (Polynomial::variable(var) - Polynomial(planted[var])) * weight;
        }
        result.add_clause({result.constraint(excess, Relation::less_equal)});
    }
    return result;
}

TEST(Sweep, SolvesALongBandOfIntegerInequalities) {
    const Problem input = band(400);
    SolverRun run;
    const std::optional<Answer> answer = make_sweep(input, run.context())->advance(100'000);
    ASSERT_TRUE(answer && answer->status == Status::sat);
    EXPECT_TRUE(satisfies(answer->model, input, run.budget));
}

TEST(Sweep, RefutesWithTheLabelsOfTheClauses) {
    SolverRun run;
    run.options.tuning.swept_batch = 1;
    const Problem input = labelled(crowded_line(2));
    const std::optional<Answer> answer = make_sweep(input, run.context())->advance(100'000);
    ASSERT_TRUE(answer && answer->status == Status::unsat);
    EXPECT_EQ(answer->core(), (Labels{0, 1, 2}));
}

TEST(Sweep, PausesAtAHardBatchAndGoesOnInItsNextTurn) {
    const Problem input = crowded_line(6);
    SolverRun run;
    run.options.tuning.least_sweep_savings = 1000;
    const std::unique_ptr<Procedure> sweep = make_sweep(input, run.context());
    EXPECT_FALSE(sweep->advance(1000));
    EXPECT_LT(run.budget.spent(), 50'000);
    EXPECT_EQ(sweep->finish().status, Status::unsat);
}

}  // namespace
}  // namespace nlsat_ext::test

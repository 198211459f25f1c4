#include "nlsat_ext/schedule/schedule.h"

#include <gtest/gtest.h>

#include <map>
#include <sstream>

#include "nlsat_ext/engines/local_search/cell_walk.h"
#include "nlsat_ext/schedule/solver.h"
#include "support/problems.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

/// Points on a sphere in four dimensions, pairwise at least its radius apart.
Problem sphere_points(NumVar count) {
    Problem result;
    const auto coordinate = [](NumVar point, NumVar axis) {
        return Polynomial::variable(4 * point + axis);
    };
    for (NumVar point = 0; point < count; ++point) {
        std::vector<Polynomial> distances(point + 1, Polynomial(-1));
        for (NumVar axis = 0; axis < 4; ++axis) {
            result.add_numeric();
            for (NumVar other = 0; other <= point; ++other) {
                const Polynomial step = coordinate(point, axis) -
                                        (other < point ? coordinate(other, axis) : Polynomial());
                distances[other] = distances[other] + step * step;
            }
        }
        for (NumVar other = 0; other <= point; ++other) {
            result.add_clause({result.constraint(
                distances[other], other < point ? Relation::greater_equal : Relation::equal)});
        }
    }
    return result;
}

TEST(Schedule, TheSearchKeepsItsShareOfGrowingRounds) {
    SolverRun run({}, 25'000'000);
    Context context = run.context();
    std::map<std::string, Ticks> spent;
    context.log = [&](const std::string& line) {
        std::string word;
        std::string stage;
        std::istringstream(line) >> word >> word >> stage >> word >> spent[""];
        spent[stage] = spent[""];
    };
    EXPECT_THROW(solve(crowded_line(12), context), OutOfTicks);
    EXPECT_GT(spent["search"], run.budget.spent() / 4);
    EXPECT_GT(spent["linearise"], 0);
    EXPECT_GT(spent["local_search"], 0);
}

TEST(Schedule, NamesTheEngineThatAnswered) {
    SolverRun run;
    EXPECT_EQ(solve(sphere_points(10), run.context()).status, Status::sat);
    EXPECT_EQ(run.statistics.solved_by_local_search, 1);
    EXPECT_EQ(run.statistics.solved_by_search, 0);
}

TEST(Schedule, TheFirstThreadToAnswerStopsTheOthers) {
    for (const char* threads : {"2", "8"}) {
        SolverRun run({{"threads", threads}}, unlimited_ticks);
        EXPECT_EQ(solve(sphere_points(12), run.context()).status, Status::sat);
        EXPECT_GE(run.statistics.solved_by_local_search, 1);
    }
}

TEST(Schedule, ALimitStopsAllThreads) {
    SolverRun run({{"threads", "3"}}, 3'000'000);
    EXPECT_THROW(solve(crowded_line(12), run.context()), OutOfTicks);
}

TEST(Schedule, ThreadsPassLemmasOnAndGoOnAfterAPause) {
    SolverRun run({{"threads", "2"}}, unlimited_ticks);
    run.options.tuning.first_turn = 20'000;
    run.options.tuning.first_turn_per_clause = 200;
    const Problem input = crowded_line(6);
    Solver solver(input, run.context());
    solver.ask();
    std::optional<Answer> answer;
    size_t turns = 0;
    for (; !answer; ++turns) {
        answer = solver.advance(50'000);
    }
    EXPECT_EQ(answer->status, Status::unsat);
    EXPECT_GT(turns, 1);
    EXPECT_GT(run.statistics.probes, 0);
    EXPECT_GT(run.statistics.shared_lemmas, 0);
}

TEST(Schedule, ThreadsGiveACoreOfTheCallersLabels) {
    SolverRun run({{"threads", "3"}}, unlimited_ticks);
    run.options.tuning.first_turn = 2000;
    const Problem input = labelled(crowded_line(4));
    const Answer answer = solve(input, run.context());
    ASSERT_EQ(answer.status, Status::unsat);
    SolverRun alone;
    EXPECT_EQ(solve(part_with(answer.core(), input), alone.context()).status, Status::unsat);
}

TEST(Schedule, OneSteepAtomAmongManyLeavesLinearisationIn) {
    const auto has_linearisation = [](const Problem& input) {
        return std::ranges::any_of(chosen_engines(input, Options()), [](const EngineShare& engine) {
            return engine.spec->engine == Engine::linearise;
        });
    };
    Problem large = crowded_line(6);
    large.add_clause({large.constraint(poly("x^7 - y"), Relation::less)});
    EXPECT_TRUE(has_linearisation(large));
    EXPECT_FALSE(has_linearisation(problem({"x^7 + y + z + w + v > 1"})));
}

TEST(CellWalk, JumpsToTheCellThatAllClausesShare) {
    const Problem input = problem({"x < -5 | x > 70", "x^2 > 100 | A", "!A", "x > -9", "xy = 213"});
    SolverRun run;
    Random random(0);
    CellWalk walk(input, run.context(), random);
    while (!walk.step()) {
    }
    EXPECT_TRUE(satisfies(walk.model(), input, run.budget));
    EXPECT_LE(run.statistics.local_moves, 4);
}

}  // namespace
}  // namespace nlsat_ext::test

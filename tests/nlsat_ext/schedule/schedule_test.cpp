#include "nlsat_ext/schedule/schedule.h"

#include <gtest/gtest.h>

#include <map>
#include <sstream>

#include "nlsat_ext/engines/bounds/bounds_procedure.h"
#include "nlsat_ext/engines/local_search/cell_walk.h"
#include "nlsat_ext/engines/local_search/local_search.h"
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

TEST(Advice, DerivedBoundsReachTheSearchWithTheirLabels) {
    const Problem input = labelled(problem({"z > x", "(x - 3)^2 + (y + 2)^2 < 1"}));
    SolverRun run;
    Advice advice;
    Context context = run.context();
    context.advice = &advice;
    EXPECT_EQ(make_bounds(input, context)->finish().status, Status::unknown);
    const auto on_z = std::find_if(advice.bounds.begin(), advice.bounds.end(),
                                   [](const DerivedBound& bound) { return bound.var == z; });
    ASSERT_NE(on_z, advice.bounds.end());
    EXPECT_EQ(on_z->value, 2);
    EXPECT_EQ(on_z->origin.labels(), (Labels{0, 1}));
    const Problem other = labelled(problem({"x > 0", "y > 0", "z > 0", "z^3 + xy < 1"}));
    EXPECT_EQ(make_search(other, context)->finish().status, Status::unsat);
}

TEST(Advice, AFailedLocalSearchLeavesHintsThatGuideTheSearch) {
    SolverRun run;
    Advice advice;
    Context context = run.context();
    context.advice = &advice;
    const Problem crowded = crowded_line(5);
    EXPECT_FALSE(make_local_search(crowded, context)->advance(700'000));
    EXPECT_TRUE(advice.hints);

    const Problem open = problem({"xy > 1", "A | B"});
    Search search(open, run.context());
    EXPECT_EQ(search.finish().status, Status::sat);
    search.suggest({{-5.25, -40}, 0.01, {false, true, true}});
    search.ask({});
    const Model model = search.finish().model;

    EXPECT_EQ(model.numbers[x], number("-21/4"));
    EXPECT_EQ(model.numbers[y], number("-40"));
    EXPECT_TRUE(model.booleans[1] && model.booleans[2]);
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

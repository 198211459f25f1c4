#include <gtest/gtest.h>

#include "nlsat_ext/schedule/solver.h"
#include "support/problems.h"
#include "support/seeds.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

Labels core_of(const std::vector<std::string>& clauses) {
    SolverRun run;
    return solve(labelled(problem(clauses)), run.context()).core();
}

TEST(UnsatCore, LeavesOutWhatPlayedNoPart) {
    EXPECT_EQ(core_of({"x^2 + y^2 < 1", "z > x", "xy > 1", "z^2 = 5"}), (Labels{0, 2}));
    EXPECT_EQ(core_of({"A", "B", "!B | x > 1", "x < 5", "x^2 < 1"}), (Labels{1, 2, 4}));
    EXPECT_EQ(core_of({"x > 1 | x < -1", "x < 9", "x^2 < 1 | x = 0"}), (Labels{0, 2}));
    EXPECT_EQ(core_of({"z^3 = 2", "xy > 0", "xy < 0"}), (Labels{1, 2}));
}

TEST(UnsatCore, IsUnsatisfiableByItself) {
    size_t cores = 0;
    size_t kept = 0;
    size_t given = 0;
    for (const int seed : seeds(400)) {
        Generator generator(seed);
        const Problem input = labelled(random_problem(generator, {3, size_t(seed % 6), 12, 30}));
        const Settings variant = generator.pick(search_variants());
        SolverRun run(variant, 600'000);
        run.make_restless();
        std::optional<Answer> answer;
        try {
            // Short turns make the search hand its lemmas on to new runs.
            Search search(input, run.context());
            for (Ticks turn = 100; !answer; turn += turn / 2) {
                answer = search.advance(turn);
            }
        } catch (const OutOfTicks&) {
            continue;
        }
        if (answer->status == Status::unsat) {
            SolverRun check;
            ASSERT_EQ(solve(part_with(answer->core(), input), check.context()).status,
                      Status::unsat)
                << seed;
            ++cores;
            kept += answer->core().size();
            given += input.clauses().size();
        }
    }
    EXPECT_GT(cores, 150);
    EXPECT_LT(kept, given / 2);
}

}  // namespace
}  // namespace nlsat_ext::test

#include <gtest/gtest.h>

#include "nlsat_ext/engines/bounds/bounds_procedure.h"
#include "nlsat_ext/engines/local_search/local_search.h"
#include "nlsat_ext/search/probing.h"
#include "support/problems.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

TEST(LemmaExchange, ASecondSearchIsSparedTheConflictsOfTheFirst) {
    const Problem input = labelled(crowded_line(5));
    Advice advice(10'000);
    SolverRun first;
    SolverRun second;
    EXPECT_EQ(Search(input, first.context().with_advice(advice)).finish().status, Status::unsat);
    const Answer answer = Search(input, second.context().with_advice(advice)).finish();

    ASSERT_EQ(answer.status, Status::unsat);
    EXPECT_GT(second.statistics.shared_lemmas, 0);
    EXPECT_LT(2 * second.statistics.conflicts, first.statistics.conflicts);
    SolverRun alone;
    EXPECT_EQ(Search(part_with(answer.core(), input), alone.context()).finish().status,
              Status::unsat);
}

TEST(LemmaExchange, EveryLemmaHoldsInAPlantedModel) {
    size_t checked = 0;
    for (uint64_t seed = 0; seed < 200; ++seed) {
        Generator generator(seed);
        Model planted;
        const Problem input = random_problem(generator, {3, 2, 14, 30}, &planted);
        Advice advice(10'000);
        SolverRun run;
        Search(input, run.context().with_advice(advice)).advance(300'000);
        Advice::Reader reader;
        for (; const auto lemma = advice.read(reader); ++checked) {
            Problem scratch = input.without_clauses();
            std::vector<Literal> clause = lemma->literals;
            for (const auto& [polynomial, relation] : lemma->comparisons) {
                clause.push_back(scratch.constraint(polynomial, relation));
            }
            EXPECT_TRUE(satisfies(planted, clause, scratch.atoms(), run.budget)) << seed;
        }
    }
    EXPECT_GT(checked, 100);
}

TEST(LemmaExchange, DerivedBoundsReachTheSearchWithTheirLabels) {
    const Problem input = labelled(problem({"z > x", "(x - 3)^2 + (y + 2)^2 < 1"}));
    SolverRun run;
    Advice advice(100);
    const Context context = run.context().with_advice(advice);
    EXPECT_EQ(make_bounds(input, context)->finish().status, Status::unknown);
    Advice::Reader reader;
    std::shared_ptr<const SharedLemma> bound = advice.read(reader);
    while (bound && bound->comparisons.front().polynomial != poly("z - 2")) {
        bound = advice.read(reader);
    }
    ASSERT_NE(bound, nullptr);
    EXPECT_EQ(bound->origin.labels(), (Labels{0, 1}));
    const Problem other = labelled(problem({"x > 0", "y > 0", "z > 0", "z^3 + xy < 1"}));
    EXPECT_EQ(make_search(other, context)->finish().status, Status::unsat);
}

TEST(Hints, AFailedLocalSearchLeavesSome) {
    SolverRun run;
    Advice advice(100);
    const Problem crowded = crowded_line(5);
    EXPECT_FALSE(make_local_search(crowded, run.context().with_advice(advice))->advance(700'000));
    EXPECT_TRUE(advice.take_hints());
    EXPECT_FALSE(advice.take_hints());
}

TEST(Hints, GuideTheSearchEvenIfTheyAreForALargerProblem) {
    SolverRun run;
    const Problem open = problem({"xy > 1", "A | B"});
    Search search(open, run.context());
    EXPECT_EQ(search.finish().status, Status::sat);
    search.suggest({{-5.25, -40, 7}, 0.01, std::vector<bool>(1'000'000, true)});
    search.ask({});
    const Model model = search.finish().model;

    EXPECT_EQ(model.numbers[x], number("-21/4"));
    EXPECT_EQ(model.numbers[y], number("-40"));
    EXPECT_TRUE(model.booleans[1] && model.booleans[2]);
}

}  // namespace
}  // namespace nlsat_ext::test

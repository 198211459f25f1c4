#include "nlsat_ext/trace/trace.h"

#include <gtest/gtest.h>

#include <map>
#include <set>

#include "nlsat_ext/schedule/solver.h"
#include "support/problems.h"
#include "support/seeds.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

/// Numbers every step, and remembers its premises.
class StepLog : public TraceListener {
public:
    struct Step {
        Rule rule;
        size_t length;
        std::vector<uint64_t> premises;
    };

    void on_problem(const Problem&, std::span<const std::string>, Budget&) override {}
    uint64_t on_step(Rule rule, const Claim& claim, std::span<const Origin> premises,
                     Budget& budget) override {
        budget.spend(1000);
        steps.push_back(
            {rule, claim.clause.size(), Origin::of({premises.begin(), premises.end()}).steps()});
        return steps.size();
    }

    std::vector<Step> steps;
};

/// The effort and all counters of a run.
std::vector<uint64_t> course_of(const Problem& input, const char* engine, TraceListener* listener) {
    SolverRun run({{"engine", engine}}, 400'000);
    run.listener = listener;
    std::vector<uint64_t> course;
    try {
        course.push_back(static_cast<uint64_t>(solve(input, run.context()).status));
    } catch (const OutOfTicks&) {
        course.push_back(UINT64_MAX);
    }
    course.push_back(run.budget.spent());
    for (const Counter& counter : counters) {
        course.push_back(run.statistics.*counter.value);
    }
    return course;
}

TEST(Trace, NeitherLabelsNorAListenerChangeTheRun) {
    for (const int seed : seeds(150 / trial_divisor)) {
        for (const char* engine : {"search", "bounds", "simplify", "cad", "vs"}) {
            // Each run gets its own polynomials.
            const auto input = [&] {
                Generator generator(seed);
                return random_problem(generator, {3, size_t(seed % 4), 12, 24});
            };
            StepLog log;
            const std::vector<uint64_t> plain = course_of(input(), engine, nullptr);
            ASSERT_EQ(course_of(labelled(input()), engine, nullptr), plain) << engine << seed;
            ASSERT_EQ(course_of(input(), engine, &log), plain) << engine << seed;
        }
    }
}

TEST(Trace, ARefutationLeadsBackToGivenClausesAndTheoryLemmas) {
    StepLog log;
    SolverRun run(Settings{{"engine", "search"}});
    run.listener = &log;
    const Answer answer = solve(crowded_line(3), run.context());
    std::vector<uint64_t> pending = answer.origin.steps();
    ASSERT_EQ(pending.size(), 1);
    EXPECT_EQ(log.steps[pending[0] - 1].length, 0);
    std::map<Rule, int> leaves;
    for (std::set<uint64_t> seen; !pending.empty();) {
        const uint64_t number = pending.back();
        pending.pop_back();
        const StepLog::Step& step = log.steps[number - 1];
        if (seen.insert(number).second) {
            leaves[step.rule] += step.premises.empty();
            pending.insert(pending.end(), step.premises.begin(), step.premises.end());
        }
    }
    EXPECT_EQ(leaves[Rule::resolution], 0);
    EXPECT_EQ(leaves[Rule::given], 6);
    EXPECT_GT(leaves[Rule::fourier_motzkin], 0);
}

}  // namespace
}  // namespace nlsat_ext::test

#include <gtest/gtest.h>

#include <algorithm>

#include "nlsat_ext/search/search.h"
#include "support/problems.h"
#include "support/seeds.h"
#include "support/solver_run.h"

namespace nlsat_ext::test {
namespace {

struct SearchTally {
    uint64_t runs = 0;
    uint64_t unfinished = 0;
    uint64_t unsat = 0;
    uint64_t lemmas = 0;
    uint64_t lemmas_with_root_atoms = 0;
    uint64_t frozen_runs = 0;
    Statistics statistics;
};

/// Holds each step against every model known so far: it follows from the problem, and the last step
/// of a refutation is the empty clause.
class ModelKeeper : public TraceListener {
public:
    ModelKeeper(const std::vector<Model>& models, SearchTally& tally)
        : models_(models), tally_(tally) {}

    void on_problem(const Problem&, std::span<const std::string>, Budget&) override {}
    uint64_t on_step(Rule rule, const Claim& claim, std::span<const Origin>,
                     Budget& budget) override {
        for (const Model& model : models_) {
            EXPECT_TRUE(satisfies(model, claim.clause, claim.atoms, budget))
                << "a lemma excludes a model";
        }
        if (rule == Rule::resolution && !models_.empty()) {
            ++tally_.lemmas;
            tally_.lemmas_with_root_atoms +=
                std::ranges::any_of(claim.clause, [&](Literal literal) {
                    return claim.atoms.is_atom(literal.var()) &&
                           claim.atoms[literal.var()].is_root();
                });
        }
        return 0;
    }

private:
    const std::vector<Model>& models_;
    SearchTally& tally_;
};

void check_variants(const Problem& input, int seed, std::vector<Model> models, SearchTally& tally) {
    ModelKeeper keeper(models, tally);
    bool refuted = false;
    for (Settings variant : search_variants()) {
        variant.emplace_back("explain", std::array{"collins", "levelwise", "auto"}[seed % 3]);
        variant.emplace_back("seed", printed(tally.runs++));
        SCOPED_TRACE("problem " + printed(seed) + " with " + testing::PrintToString(variant));
        SolverRun run(variant, 600'000);
        run.listener = &keeper;
        if (seed % 4 != 0) {
            run.make_restless();
        }
        try {
            const Answer answer = make_search(input, run.context())->finish();
            if (answer.status == Status::sat) {
                EXPECT_TRUE(satisfies(answer.model, input, run.budget));
                models.push_back(answer.model);
            } else {
                refuted = true;
                ++tally.unsat;
            }
        } catch (const OutOfTicks&) {
            ++tally.unfinished;
        }
        EXPECT_FALSE(refuted && !models.empty());
        tally.frozen_runs += run.statistics.conflicts > run.options.tuning.freeze_after;
        tally.statistics += run.statistics;
    }
}

SearchTally check_random_problems(int count, bool plant) {
    SearchTally tally;
    for (const int seed : seeds(count)) {
        if (testing::Test::HasFailure()) {
            break;
        }
        Generator generator(seed);
        const size_t reals = generator.integer(2, 4);
        const ProblemShape shape{reals, size_t(seed % 5), 5 * reals, (plant ? 12 : 6) * reals};
        std::vector<Model> models(plant ? 1 : 0);
        const Problem input = random_problem(generator, shape, plant ? models.data() : nullptr);
        check_variants(input, seed, models, tally);
    }
    EXPECT_LT(tally.unfinished, tally.runs / 10);
    return tally;
}

TEST(SearchSoundness, EveryLemmaHoldsInAPlantedModel) {
    const SearchTally tally = check_random_problems(400, true);
    EXPECT_GT(tally.lemmas, 2000);
    EXPECT_GT(tally.lemmas_with_root_atoms, 50);
    EXPECT_GT(tally.frozen_runs, 10);
    EXPECT_GT(tally.statistics.deleted_lemmas, 20);
    EXPECT_GT(tally.statistics.semantic_splits, 200);
    EXPECT_GT(tally.statistics.block_cases, 100);
    EXPECT_GT(tally.statistics.irrational_assignments, 100);
}

TEST(SearchSoundness, AllVariantsGiveTheSameAnswer) {
    const SearchTally tally = check_random_problems(400 / trial_divisor, false);
    EXPECT_GT(tally.unsat, tally.runs / 5);
    EXPECT_LT(tally.unsat, tally.runs * 4 / 5);
}

}  // namespace
}  // namespace nlsat_ext::test

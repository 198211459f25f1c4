#include "nlsat_ext/qe/game.h"

#include <gtest/gtest.h>

#include "nlsat_ext/logic/candidates.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/qe/eliminator.h"
#include "nlsat_ext/qe/model_projection.h"
#include "nlsat_ext/qe/multipliers.h"
#include "support/formulas.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

struct GameRun : FormulaRun {
    GameRun() : FormulaRun({}, 2'000'000'000) {}

    /// Nothing if full elimination takes long.
    std::optional<Formula> eliminated(const Formula& formula) {
        std::optional<Formula> result;
        budget.within(2'000'000, [&] { result = eliminator.eliminate(formula); });
        return result;
    }

    /// False if that takes long to tell.
    bool has_counterexample(const Formula& premise, const Formula& conclusion) {
        bool is_satisfiable = false;
        budget.within(2'000'000,
                      [&] { is_satisfiable = eliminator.is_satisfiable(premise & ~conclusion); });
        return is_satisfiable;
    }

    bool has_multipliers(const Formula& formula, MultiplierShape shape) {
        size_t dimension = variable_count(formula);
        return eliminator.is_satisfiable(
            sufficient_condition(formula, shape, dimension, polys).value());
    }

    Context own_context = context();
    Eliminator eliminator{own_context, polys};
};

TEST(ModelProjection, GivesARegionThroughoutWhichThereAreValues) {
    int regions = 0;
    const int trials = 300 / trial_divisor;
    for (const int seed : seeds(trials)) {
        GameRun run;
        Generator generator(seed);
        const Formula drawn = run.random_formula(generator, 3, 2 + seed % 3, 3);
        const Point model = generator.point(3);
        const Formula body = truth_at(drawn, model, run.budget) ? drawn : ~drawn;
        std::optional<Formula> region;
        run.budget.within(2'000'000, [&] {
            region = project_model(implicant_of(body, model, run.budget), std::array{x, y}, model,
                                   1 + seed % 2, run.polys);
        });
        for (int count = 0; region && count < 30; ++count) {
            Point place = generator.point(3);
            place.set(x, generator.one_in(2) ? model[x] : place[x]);
            if (truth_at(*region, place, run.budget)) {
                ASSERT_FALSE(satisfying_values(z, body, place, run.budget).is_empty()) << seed;
            }
        }
        regions += region ? 1 : 0;
    }
    EXPECT_GT(regions, trials * 3 / 4);
}

TEST(ModelProjection, TellsTheSectorsOfACubicWallApartBySigns) {
    GameRun run;
    // The wall y^3 - 3y - x is positive both in the middle and far above, and z exists only there.
    const std::vector atoms{run.atom("z^4 < y^3 - 3y - x"), run.atom("z^4 < y + x + 3")};
    const Formula region =
        project_model(atoms, std::array{x, y}, point({"1/4", "-1", "0"}), quadratic, run.polys);
    EXPECT_FALSE(run.eliminator.is_satisfiable(
        region & (run.atom("y^3 - 3y <= x") | run.atom("y + x + 3 <= 0"))));
    EXPECT_TRUE(run.eliminator.is_satisfiable(region & run.atom("4x != 1") & run.atom("y != -1")));
}

TEST(Game, AgreesWithFullElimination) {
    int compared = 0;
    const int trials = 240 / trial_divisor;
    for (const int seed : seeds(trials)) {
        GameRun run;
        Generator generator(seed);
        const auto part = [&](size_t dimension) {
            return run.random_formula(generator, dimension, 2, 2);
        };
        const Formula inner = seed % 2 == 0 ? part(3) : some(w, part(4));
        // The last part binds y once more.
        const Formula formula = some(y, every(z, inner) & (part(2) | some(y, part(2))));
        const std::optional<Formula> equivalent = run.eliminated(formula);
        Game game(formula, run.polys, run.own_context);
        for (int count = 0; equivalent && count < 3; ++count) {
            const Point place = generator.point(1);
            std::optional<Point> win;
            std::optional<Formula> region;
            std::optional<Formula> instance;
            if (run.budget.within(5'000'000, [&] {
                    if ((win = game.win_at(place))) {
                        region = game.region_of(*win);
                        instance = game.instance_of(*win);
                    }
                })) {
                ++compared;
                ASSERT_EQ(win.has_value(), truth_at(*equivalent, place, run.budget)) << seed;
            }
            for (const std::optional<Formula>& reason : {region, instance}) {
                ASSERT_TRUE(!reason || truth_at(*reason, place, run.budget)) << seed;
                ASSERT_FALSE(reason && run.has_counterexample(*reason, *equivalent)) << seed;
            }
        }
    }
    EXPECT_GT(compared, 2 * trials);
}

TEST(Multipliers, ProveWhatTheirShapeReaches) {
    GameRun run;
    const Formula outside = run.atom("x < 0") | run.atom("x > 1");
    const auto within_unit = [&](const char* claim) { return every(x, outside | run.atom(claim)); };
    for (const bool is_linear : {true, false}) {
        EXPECT_TRUE(run.has_multipliers(within_unit("x^2 <= 1"), {is_linear}));
        EXPECT_FALSE(run.has_multipliers(within_unit("x^2 < 1"), {is_linear}));
        EXPECT_TRUE(
            run.has_multipliers(within_unit("yx^2 + z > 0") & run.atom("y < -5"), {is_linear}));
        EXPECT_FALSE(
            run.has_multipliers(within_unit("yx^2 + z > 0") & run.atom("y + z <= 0"), {is_linear}));
    }
    const Formula far_minimum = every(x, run.atom("x^2 - 6x + 10 > 0"));
    EXPECT_FALSE(run.has_multipliers(far_minimum, {.is_linear = true}));
    EXPECT_TRUE(run.has_multipliers(far_minimum, {.is_linear = false}));
}

TEST(Multipliers, ImplyTheirFormula) {
    int satisfied = 0;
    for (const int seed : seeds(150 / trial_divisor)) {
        GameRun run;
        Generator generator(seed);
        const Formula formula = every(y, every(z, run.random_formula(generator, 3, 2, 3)));
        const std::optional<Formula> equivalent = run.eliminated(formula);
        size_t dimension = 3;
        const std::optional<Formula> condition =
            sufficient_condition(formula, {seed % 3 > 0}, dimension, run.polys);
        if (equivalent && condition) {
            ASSERT_FALSE(run.has_counterexample(*condition, *equivalent)) << seed;
            satisfied += run.has_counterexample(*condition, Formula::constant(false)) ? 1 : 0;
        }
    }
    EXPECT_GT(satisfied, 5);
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/qe/fitting.h"

#include <gtest/gtest.h>

#include "nlsat_ext/qe/eliminator.h"
#include "support/formulas.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

struct FittingRun : FormulaRun {
    FittingRun() : FormulaRun({{"engine", "cad"}}, 2'000'000'000) {}

    bool differ(const Formula& a, const Formula& b) {
        return by_cad.is_satisfiable((a & ~b) | (~a & b));
    }

    Eliminator by_cad{context(), polys};
};

TEST(Fitting, AgreesWithADecomposition) {
    int compared = 0;
    const int trials = 240 / trial_divisor;
    for (const int seed : seeds(trials)) {
        FittingRun run;
        Generator generator(seed);
        const Formula body = run.random_formula(generator, 3, 2 + seed % 2, 3);
        const Formula inner = seed % 4 < 2 ? some(z, body) : every(z, body);
        const Formula formula =
            seed % 3 == 0 ? some(y, inner) : inner & run.random_formula(generator, 2, 2, 2);
        try {
            run.budget.within(5'000'000, [&] {
                const Formula fitted = Fitting(formula, run.polys, run.statistics).run();
                EXPECT_FALSE(run.differ(fitted, run.by_cad.eliminate(formula))) << seed;
                ++compared;
            });
        } catch (const GiveUp&) {
            // It is then not counted.
        }
    }
    EXPECT_GT(compared, trials * 2 / 3);
}

TEST(Fitting, CoversWhereAPolynomialIsNullified) {
    FittingRun run;
    const Formula fitted =
        Fitting(some(w, run.atom("xw^2 + yw + z = 0")), run.polys, run.statistics).run();
    EXPECT_FALSE(run.differ(
        fitted,
        run.atom("y^2 >= 4xz") & (run.atom("x != 0") | run.atom("y != 0") | run.atom("z = 0"))));
    EXPECT_GT(run.statistics.cad_fallbacks, 0);
}

TEST(Fitting, GoesOnAfterTheBudgetHasStoppedIt) {
    FittingRun run;
    Fitting fitting(every(w, run.atom("w^4 + xw^2 + yw + z >= 0")), run.polys, run.statistics);
    std::optional<Formula> fitted;
    int turns = 0;
    for (Ticks turn = 1000; !fitted; turn *= 2, ++turns) {
        run.budget.within(turn, [&] { fitted = fitting.run(); });
    }
    EXPECT_GT(turns, 3);
    EXPECT_FALSE(
        run.differ(*fitted, run.by_cad.eliminate(every(w, run.atom("w^4 + xw^2 + yw + z >= 0")))));
}

}  // namespace
}  // namespace nlsat_ext::test

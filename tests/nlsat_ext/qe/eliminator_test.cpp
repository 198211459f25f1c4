#include "nlsat_ext/qe/eliminator.h"

#include <gtest/gtest.h>

#include "nlsat_ext/logic/evaluation.h"
#include "support/formulas.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

struct EliminationRun : FormulaRun {
    explicit EliminationRun(const char* engine = "auto", Ticks ticks = 500'000'000)
        : FormulaRun({{"engine", engine}}, ticks) {}

    Formula shortest(const Formula& formula) {
        return eliminator.minimise(eliminator.eliminate(formula));
    }
    bool differ(const Formula& a, const Formula& b) {
        return eliminator.is_satisfiable((a & ~b) | (~a & b));
    }

    Eliminator eliminator{context(), polys};
};

class EachMethod : public testing::TestWithParam<const char*> {};

TEST_P(EachMethod, FindsWhenAQuadraticHasARoot) {
    EliminationRun run(GetParam());
    const Formula result = run.shortest(some(w, run.atom("xw^2 + yw + z = 0")));
    const Formula known =
        run.atom("y^2 >= 4xz") & (run.atom("x != 0") | run.atom("y != 0") | run.atom("z = 0"));
    EXPECT_FALSE(run.differ(result, known));
    EXPECT_LE(result.size(), 4);
}

TEST_P(EachMethod, ReadsAlternationsThatAreNotPrenex) {
    EliminationRun run(GetParam());
    const Formula is_square = some(z, run.atom("z^2 = y"));
    const Formula formula = every(y, run.atom("y < x") | is_square) & some(y, run.atom("xy = 1"));
    EXPECT_EQ(run.shortest(formula), run.atom("x > 0"));
}

TEST_P(EachMethod, AgreesWithTheSolutionsOverSamples) {
    for (const int seed : seeds(40)) {
        EliminationRun run(GetParam());
        Generator generator(seed);
        const Formula body = run.random_formula(generator, 3, 2, 3);
        const Formula result =
            run.eliminator.eliminate(seed % 2 == 0 ? some(z, body) : every(z, body));
        const Formula shorter = seed % 8 < 2 ? run.eliminator.minimise(result) : result;
        for (int count = 0; count < 20; ++count) {
            const Point place = generator.point(3);
            const IntervalSet values = satisfying_values(z, body, place, run.budget);
            const bool truth = seed % 2 == 0 ? !values.is_empty() : values.is_all();
            ASSERT_EQ(truth_at(result, place, run.budget), truth) << seed;
            ASSERT_EQ(truth_at(shorter, place, run.budget), truth) << seed;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Elimination, EachMethod, testing::Values("auto", "cad", "vs"));

TEST(Elimination, AddsDerivativesWhereSignsDoNotSeparate) {
    EliminationRun run("cad");
    // The projection has only x^2 - 2, which is positive on a true and on a false ray.
    const Formula result = run.eliminator.eliminate(
        some(y, run.atom("x^2 + y^2 < 2") | (run.atom("y^2 = 2") & run.atom("x > y"))));
    EXPECT_EQ(satisfying_values(x, result, Point(1), run.budget),
              IntervalSet(false, {{number("x^2 - 2 @ 1"), Side::above}}));
}

TEST(Elimination, SeparatesCellsAboveAPointThatNullifiesAFactor) {
    for (const char* engine : {"cad", "auto"}) {
        EliminationRun run(engine);
        const Formula body = run.atom("yw^3 + zw + z = 0") & run.atom("x > 2w^2");
        const Formula result = run.eliminator.eliminate(some(w, body));
        for (const Point& place : {point({"1", "0", "0", "0"}), point({"0", "0", "0", "0"}),
                                   point({"2", "0", "1", "0"}), point({"3", "0", "1", "0"})}) {
            EXPECT_EQ(truth_at(result, place, run.budget),
                      !satisfying_values(w, body, place, run.budget).is_empty());
        }
    }
}

TEST(Elimination, VirtualSubstitutionAloneGivesUpOnACubic) {
    EliminationRun run("vs");
    EXPECT_THROW(run.eliminator.eliminate(some(y, run.atom("y^3 + xy = 1") & run.atom("y^3 < x"))),
                 GiveUp);
}

TEST(Elimination, EvaluatesAtAnIrrationalPoint) {
    EliminationRun run;
    const Formula formula = every(y, run.atom("y^4 - 2xy^2 + 2 >= 0"));
    EXPECT_TRUE(run.eliminator.holds_at(formula, point({"x^2 - 2 @ 2"})));
    EXPECT_FALSE(run.eliminator.holds_at(formula, point({"1415/1000"})));
}

TEST(Elimination, LetsTheBudgetStopIt) {
    EliminationRun run("auto", 200'000);
    const Formula body = run.atom("w^5 + xw^3 + yw^2 + z = 0") & run.atom("w^4 + yw^3 + zw > x");
    EXPECT_THROW(run.shortest(some(w, body)), OutOfTicks);
}

}  // namespace
}  // namespace nlsat_ext::test

#include <gtest/gtest.h>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/simplification.h"
#include "support/formulas.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

TEST(Formula, MergesTheAtomsOfOnePolynomial) {
    FormulaRun run;
    EXPECT_EQ(run.atom("xy >= 1") & run.atom("xy != 1"), run.atom("xy > 1"));
    EXPECT_TRUE((run.atom("x > 1") | run.atom("y < 0") | run.atom("x <= 1")).is(true));
    EXPECT_EQ(~some(y, run.atom("xy = 1")), every(y, run.atom("xy != 1")));
    EXPECT_EQ(some(y, run.atom("xy = z")).variables(), (std::vector{x, z}));
}

TEST(Formula, GivesUpBeyondItsDepthLimit) {
    FormulaRun run;
    const auto nest = [&] {
        for (Formula formula = run.atom("x > 0");;) {
            formula = (formula & run.atom("y > 0")) | run.atom("z > 0");
        }
    };
    EXPECT_THROW(nest(), GiveUp);
}

TEST(Formula, FactoredComparisonsKeepTheirMeaning) {
    for (const int seed : seeds(200)) {
        FormulaRun run;
        Generator generator(seed);
        const Polynomial polynomial = generator.degenerate(2);
        const Relation relation = generator.relation();
        const Formula formula = factored_comparison(polynomial, relation, run.polys);
        const Point place = generator.point(2);
        ASSERT_EQ(satisfying_values(y, formula, place, run.budget),
                  where_holds(relation, roots_at(polynomial, y, place, run.budget)))
            << seed;
    }
}

TEST(Formula, ComparesWithAnIrrationalNumber) {
    FormulaRun run;
    const Algebraic middle = number("x^3 - 3x + 1 @ 2");
    const Formula formula = comparison_with(x, Relation::less_equal, middle, run.polys);
    EXPECT_EQ(satisfying_values(x, formula, Point(1), run.budget),
              IntervalSet(true, {{middle, Side::above}}));
}

TEST(DeepSimplification, ReadsAPartUnderTheAtomsAroundIt) {
    FormulaRun run;
    const Formula formula = run.atom("x > 2") & (run.atom("x < 1") | run.atom("xy > 0"));
    EXPECT_EQ(simplified(formula, run.polys), run.atom("x > 2") & run.atom("y > 0"));
    // The inner x is another variable.
    const Formula hidden = run.atom("x > 2") & some(x, run.atom("x < 1"));
    EXPECT_EQ(simplified(hidden, run.polys), hidden);
}

TEST(DeepSimplification, KeepsTheMeaning) {
    for (const int seed : seeds(200)) {
        FormulaRun run;
        Generator generator(seed);
        const Formula formula = run.random_formula(generator, 2, 1 + seed % 2, 12);
        const Formula shorter = simplified(formula, run.polys);
        for (const char* value : {"-1", "0", "1/2", "1"}) {
            ASSERT_EQ(satisfying_values(y, shorter, point({value}), run.budget),
                      satisfying_values(y, formula, point({value}), run.budget))
                << seed;
        }
    }
}

}  // namespace
}  // namespace nlsat_ext::test

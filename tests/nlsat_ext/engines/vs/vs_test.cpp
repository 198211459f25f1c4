#include "nlsat_ext/engines/vs/vs.h"

#include <gtest/gtest.h>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/substitution.h"
#include "support/formulas.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

const Theory vs_alone = with_fallback(check_by_vs, nullptr);
const Theory vs_then_search = with_fallback(check_by_vs, check_by_search);

TEST(VirtualSubstitution, TurnsInfinitiesAndInfinitesimalsIntoNumbers) {
    FormulaRun run;
    EXPECT_EQ(run.check(vs_alone, {"x^2 > 2", "1000x^2 < 2001", "xy < -5"}).status, Status::sat);
    const Verdict verdict = run.check(vs_alone, {"x^2 + y^2 = 1", "y = x^2", "x > 0"});
    ASSERT_EQ(verdict.status, Status::sat);
    EXPECT_EQ(verdict.point[y], number("x^2 + x - 1 @ 2"));
}

TEST(VirtualSubstitution, TriesAnEquationWhoseCoefficientsVanish) {
    FormulaRun run;
    EXPECT_EQ(run.check(vs_alone, {"xy = 0", "y > 1", "y^2 < 9"}).status, Status::sat);
}

TEST(VirtualSubstitution, HasACore) {
    FormulaRun run;
    EXPECT_EQ(run.check(vs_alone, {"x^2 + y^2 < 1", "z^2 + xz > y", "xy > 1"}).core,
              (Positions{0, 2}));
}

TEST(VirtualSubstitution, HandsAHighDegreeOnOrGivesUp) {
    FormulaRun run;
    const std::vector<std::string> cubic{"x^3 + x = 3", "y > x", "y < 1"};
    EXPECT_EQ(run.check(vs_alone, cubic).reason, degree_too_high);
    EXPECT_EQ(run.check(vs_then_search, cubic).status, Status::unsat);
}

TEST(VirtualSubstitution, GivesUpOnTooManyDerivatives) {
    FormulaRun run;
    const Candidate beside{.poly = run.polys.intern(poly("x - 1")), .offset = 1};
    EXPECT_THROW(substituted(run.atom("x^40000 y < 1"), x, beside, run.polys), GiveUp);
}

/// Whether the set has the candidate's place, given the root's value.
bool has_place(const IntervalSet& set, const Algebraic& root, int offset) {
    if (offset == 0) {
        return set.contains(root);
    }
    const Cut cut{root, offset > 0 ? Side::above : Side::below};
    const IntervalSet beyond = set.intersect(IntervalSet(offset < 0, {cut}));
    if (beyond.is_empty()) {
        return false;
    }
    const Cut* nearest = offset > 0 ? beyond[0].lower : beyond[beyond.size() - 1].upper;
    return *nearest == cut;
}

TEST(VirtualSubstitution, AgreesWithTheValuesOfTheCandidates) {
    int compared = 0;
    for (const int seed : seeds(150)) {
        FormulaRun run;
        Generator generator(seed);
        const Formula source = run.random_formula(generator, 2, 3, 2);
        const Formula target = run.random_formula(generator, 2, 3, 2) & source;
        Point place = generator.point(2);
        const IntervalSet values = satisfying_values(y, target, place, run.budget);
        for (const Candidate& candidate :
             entry_points(source, y, seed % 2 * 2 - 1, 2, run.polys).list) {
            if (!truth_at(candidate.guard, place, run.budget)) {
                continue;
            }
            const SignTable table = roots_at(*candidate.poly, y, place, run.budget);
            const Algebraic& root =
                candidate.slope == table.signs.back() ? table.roots.back() : table.roots.front();
            ASSERT_EQ(truth_at(substituted(target, y, candidate, run.polys), place, run.budget),
                      has_place(values, root, candidate.offset))
                << seed;
            ++compared;
        }
    }
    EXPECT_GT(compared, 80);
}

}  // namespace
}  // namespace nlsat_ext::test

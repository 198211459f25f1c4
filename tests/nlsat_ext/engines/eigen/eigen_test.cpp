#include "nlsat_ext/engines/eigen/eigen.h"

#include <gtest/gtest.h>

#include "nlsat_ext/engines/eigen/eigen_condition.h"
#include "nlsat_ext/engines/eigen/finite_solutions.h"
#include "nlsat_ext/logic/evaluation.h"
#include "support/formulas.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

const Theory eigen_alone = with_fallback(check_by_eigenvalues, nullptr);
const Theory eigen_then_search = with_fallback(check_by_eigenvalues, check_by_search);

std::vector<DerivedEquation> equations_of(const std::vector<std::string>& texts, FormulaRun& run) {
    std::vector<DerivedEquation> equations;
    for (const std::string& text : texts) {
        equations.push_back({run.polys.intern(poly(text)), {Label(equations.size())}});
    }
    return equations;
}

// Tiwari and Lincoln's running example.
TEST(EigenCondition, FindsTheMatrixOfTwoEquations) {
    FormulaRun run;
    const auto equations = equations_of({"xy - xz + 2y", "xy - z", "yz - 1"}, run);
    const std::optional<EigenCondition> condition = eigen_condition(equations, x, run.polys);
    ASSERT_TRUE(condition);
    EXPECT_EQ(condition->minimal, poly("(x + 1)(x - 2)"));
    EXPECT_EQ(condition->premises, (Positions{0, 1}));
}

TEST(EigenCondition, HoldsAfterTheMultilinearTransformation) {
    FormulaRun run;
    const auto condition =
        eigen_condition(equations_of({"x^2y - z", "xz - 2y"}, run), x, run.polys);
    ASSERT_TRUE(condition);
    EXPECT_EQ(condition->minimal, poly("x^3 - 2"));
    EXPECT_FALSE(eigen_condition(equations_of({"x^2 + y^2 - 1"}, run), x, run.polys));
}

TEST(Eigen, SolvesTheRunningExample) {
    FormulaRun run;
    const Verdict verdict = run.check(eigen_alone, {"xy - xz = -2y", "xy = z", "yz = 1", "y > 0"});
    ASSERT_EQ(verdict.status, Status::sat);
    EXPECT_EQ(verdict.point[x], number("2"));
    EXPECT_EQ(verdict.point[y], number("2x^2 - 1 @ 2"));
    EXPECT_EQ(verdict.point[z], number("x^2 - 2 @ 2"));
}

TEST(Eigen, DecidesTheSetsOfExampleOne) {
    FormulaRun run;
    EXPECT_EQ(run.check(eigen_alone, {"x^2 + 2x + 2 = 0"}).status, Status::unsat);
    EXPECT_EQ(run.check(eigen_alone, {"x = 2y", "x = 3y"}).point[x], number("0"));
    EXPECT_EQ(run.check(eigen_alone, {"x = y"}).status, Status::sat);
}

TEST(Eigen, TakesTheBranchWhereTheVectorIsZero) {
    FormulaRun run;
    const Verdict verdict = run.check(eigen_alone, {"xy = z", "xz = -y", "x^2 + y = 7 + xw^2"});
    ASSERT_EQ(verdict.status, Status::sat);
    EXPECT_EQ(verdict.point[y], number("0"));
}

TEST(Eigen, JumpsBackOverASplitThatDoesNotMatter) {
    FormulaRun run;
    const Verdict verdict = run.check(eigen_alone, {"w^2 = w", "x^2 + y^2 = 1", "xy = 1", "z > w"});
    EXPECT_EQ(verdict.core, (Positions{1, 2}));
    EXPECT_GE(run.statistics.eigen_backjumps, 1);
}

TEST(Eigen, PrunesByInequalities) {
    FormulaRun run;
    EXPECT_EQ(run.check(eigen_alone, {"x^3 = 2x", "x^2 > 3", "y^5 + xy = z^3"}).core,
              (Positions{0, 1}));
    EXPECT_EQ(run.statistics.groebner_steps, 0);
}

TEST(Eigen, HandsInfinitelyManySolutionsOnOrGivesUp) {
    FormulaRun run;
    const std::vector<std::string> curve{"x^2 + y^2 = 1", "x + y > 2"};
    EXPECT_EQ(run.check(eigen_alone, curve).reason, eigen_condition_fails);
    EXPECT_EQ(run.check(eigen_then_search, curve).core, (Positions{0, 1}));
}

TEST(QuotientRing, CountsMultipleSolutionsOnce) {
    FormulaRun run;
    const auto equations = equations_of({"(x^2 - 2)^2", "(y - x)^2"}, run);
    GroebnerBasis basis(equations, run.polys);
    while (basis.step()) {
    }
    QuotientRing ring(basis, {x, y}, run.budget);
    EXPECT_FALSE(ring.represented_by(poly("x + 3y")));
    EXPECT_EQ(ring.missing_from_radical().size(), 2);
}

TEST(QuotientRing, NeedsAFormThatTellsTheSolutionsApart) {
    FormulaRun run;
    GroebnerBasis basis(equations_of({"x^2 - 2", "y^2 - 3"}, run), run.polys);
    while (basis.step()) {
    }
    QuotientRing ring(basis, {x, y}, run.budget);
    EXPECT_FALSE(ring.represented_by(poly("y")));
    EXPECT_TRUE(ring.missing_from_radical().empty());
    EXPECT_EQ(ring.represented_by(poly("x + y"))->polynomial,
              poly("x^4 - 10x^2 + 1").to_univariate());
}

// Theorem 2: leading powers of each variable leave finitely many solutions.
TEST(Eigen, DecidesEveryFiniteSystemAsTheSearchDoes) {
    std::array<int, 3> answers{};
    for (const int seed : seeds(60)) {
        FormulaRun run;
        Generator generator(seed);
        std::vector<Formula> conjuncts{run.random_formula(generator, 2, 2, 2)};
        for (const NumVar var : {x, y}) {
            const Polynomial equation =
                pow(Polynomial::variable(var, 2 + var) + generator.sparse(2, 1 + var, 3),
                    1 + (seed % 4 == 0 && var == x));
            conjuncts.push_back(Formula::atom(
                run.polys.intern(equation * Integer(equation.leading_sign())), Relation::equal));
        }
        const Context host = run.context();
        const TheoryContext context{host, run.polys, run.domains};
        const Verdict verdict = eigen_alone(conjuncts, context);
        ASSERT_EQ(verdict.status, check_by_search(conjuncts, context).status) << seed;
        ASSERT_TRUE(verdict.status != Status::sat ||
                    truth_at(conjunction_of(conjuncts), verdict.point, run.budget))
            << seed;
        ++answers.at(static_cast<size_t>(verdict.status));
    }
    EXPECT_GT(answers[0], 10);
    EXPECT_GT(answers[1], 5);
}

}  // namespace
}  // namespace nlsat_ext::test

#include <gtest/gtest.h>

#include "nlsat_ext/engines/identities/combinations.h"
#include "nlsat_ext/engines/identities/image_bounds.h"
#include "nlsat_ext/engines/identities/subdivision.h"
#include "nlsat_ext/engines/identities/transcript.h"
#include "support/answers.h"
#include "support/problems.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

using Comparisons = std::vector<std::string>;

/// With `checks_invariants`, every identity of a refutation is written out and checked.
Answer by_identities(const Problem& input, Ticks ticks) {
    SolverRun run({{"engine", "identities"}}, ticks);
    run.options.checks_invariants = true;
    return answer_within_ticks(input, run);
}

/// The clauses have no model with `refuted`, and only just have one with `satisfiable`.
void expect_tight(Comparisons clauses, const char* refuted, const char* satisfiable,
                  Domain domain = Domain::real) {
    clauses.emplace_back(refuted);
    EXPECT_EQ(by_identities(problem(clauses, domain), 50'000'000).status, Status::unsat) << refuted;
    clauses.back() = satisfiable;
    EXPECT_EQ(by_identities(problem(clauses, domain), 2'000'000).status, Status::unknown)
        << satisfiable;
}

/// A case of assumptions, for one method alone.
struct Assumptions {
    explicit Assumptions(const Comparisons& comparisons) {
        run.options.checks_invariants = true;
        for (const std::string& text : comparisons) {
            known.add(argument.assume(comparison(text)));
        }
    }

    bool is_refuted_by(const MakeMethod& make) {
        const std::unique_ptr<Method> method = make(known);
        Method::Outcome outcome;
        while (method && !outcome) {
            outcome = method->step();
        }
        return outcome && *outcome;
    }

    Problem language = problem({"x + y + z + w > 0"});
    SolverRun run;
    Argument argument{language, run.options, run.budget};
    Case known{argument};
};

TEST(Identities, CancelDivisors) {
    // With y = xz and a remainder w.
    expect_tight({"x > 0", "y = xz", "yv = xy + w", "w > 0"}, "w < x", "w <= x", Domain::integer);
    expect_tight({"x > 0", "xy - xz + w = 0", "y != z", "w + x > 0"}, "w < x", "w <= x",
                 Domain::integer);
}

TEST(Identities, CancelDivisorsModuloEquations) {
    expect_tight({"x > 0", "yz = xw + 1", "y = xv"}, "x > 1", "x >= 1", Domain::integer);
}

TEST(Identities, DoNotRoundReals) {
    EXPECT_EQ(by_identities(problem({"x >= 1", "xy >= 1", "xy <= x - 1"}), 2'000'000).status,
              Status::unknown);
}

TEST(Identities, ClearDenominators) {
    expect_tight({"x > 0", "y > 0", "zx = y", "wy = x"}, "z + w < 2", "z + w <= 2");
    expect_tight({"x < 0", "zx = 1"}, "x + z > -2", "x + z >= -2");
}

TEST(Identities, SplitWhereACoefficientMayVanish) {
    expect_tight({"xy = z", "xw = z", "y != w"}, "x != 0", "y != 0");
}

TEST(Identities, SquareRoots) {
    expect_tight({"z >= 0", "z^2 = x^2 + y^2", "w >= 0", "w^2 = (x - 1)^2 + y^2"}, "z + w < 1",
                 "z + w <= 1");
}

TEST(Identities, TakeEachLiteralOfAClause) {
    expect_tight({"x^3 + y^3 = 5"}, "x^2 + xy + y^2 <= 0 | 3x^2 - xy + y^2 <= 0",
                 "x^2 + xy + y^2 <= 0 | x^2 - 2xy + y^2 <= 0");
}

TEST(Identities, FollowChains) {
    const Comparisons logistic{"x >= 0",        "x <= 1",        "y = 4x(1 - x)",
                               "z = 4y(1 - y)", "w = 4z(1 - z)", "v = 4w(1 - w)"};
    expect_tight(logistic, "v < 0 | v > 1", "v <= 0 | v > 1");
    // No bound on both sides is carried, so this takes induction.
    expect_tight({"x >= 2", "y = x^3 - 3x", "z = y^3 - 3y", "w = z^3 - 3z", "v = w^3 - 3w"},
                 "v < 2", "v <= 2");
}

TEST(Identities, GiveSmallCores) {
    const Comparisons clauses{"x >= 0", "w > x", "y >= 0", "A | z^2 > w",
                              "x^3 + y^3 < x^2y + xy^2"};
    EXPECT_EQ(by_identities(labelled(problem(clauses)), 5'000'000).core(), (Labels{0, 2, 4}));
}

TEST(Identities, NeverRefuteAPlantedModel) {
    for (const int seed : seeds(150 / trial_divisor)) {
        Generator generator(seed);
        Model planted;
        const Problem input = random_problem(generator, {3, 1, 8, 12}, &planted);
        EXPECT_NE(by_identities(input, 300'000).status, Status::unsat) << seed;
    }
}

TEST(Subdivision, MakesAVertexOfACaseOfEquality) {
    const std::string schur = "x(x - y)(x - z) + y(y - z)(y - x) + z(z - x)(z - y)";
    EXPECT_TRUE(
        Assumptions({"x >= 0", "y >= 0", "z >= 0", schur + " < 0"}).is_refuted_by(by_subdivision));
    EXPECT_FALSE(
        Assumptions({"x > 0", "y > 0", "z > 0", schur + " <= 0"}).is_refuted_by(by_subdivision));
    EXPECT_TRUE(Assumptions({"x >= 0", "y >= 0", "x + y <= 1", "27xy(1 - x - y) > 1"})
                    .is_refuted_by(by_subdivision));
}

TEST(Subdivision, RefutesAWeakInequalityOnlyWithAMargin) {
    EXPECT_TRUE(Assumptions({"x >= 0", "x <= 1", "7x(1 - x) >= 2"}).is_refuted_by(by_subdivision));
    EXPECT_FALSE(Assumptions({"x >= 0", "x <= 1", "8x(1 - x) >= 2"}).is_refuted_by(by_subdivision));
    EXPECT_TRUE(Assumptions({"x^2 + y^2 + 1 <= xy"}).is_refuted_by(by_subdivision));
    EXPECT_FALSE(Assumptions({"x^2 + y^2 <= xy"}).is_refuted_by(by_subdivision));
}

TEST(Subdivision, EndsWhereOnlyAnEquationBoundsAVariable) {
    for (const char* equation : {"x = 3", "x = 0", "x = -3"}) {
        EXPECT_FALSE(
            Assumptions({equation, "y > 0", "xy + y^2 > 1"}).is_refuted_by(by_subdivision));
    }
}

TEST(Subdivision, TakesTheSignOfAVariableFromAnEquation) {
    for (const char* equation : {"x = 3", "x = 0"}) {
        EXPECT_TRUE(
            Assumptions({equation, "y > 0", "xy^3 + y^2 + 1 < y"}).is_refuted_by(by_subdivision));
    }
    EXPECT_FALSE(
        Assumptions({"x = -3", "y > 0", "xy^3 + y^2 + 1 < y"}).is_refuted_by(by_subdivision));
}

TEST(ImageBounds, AreTheBestPossibleAtSimplePoints) {
    Assumptions given({"x >= 0", "x <= 1", "y >= 1", "y <= 3"});
    const Statement equation = given.argument.assume(comparison("zy = x(1 - x)"));
    const Statements bounds = image_bounds({equation, z}, given.known);
    ASSERT_EQ(bounds.size(), 2);
    EXPECT_EQ(*bounds[0].poly(), poly("z"));
    EXPECT_EQ(*bounds[1].poly(), poly("1 - 4z"));
}

TEST(Statements, AreFreedWithoutRecursion) {
    Assumptions given({});
    const Statement positive = given.argument.assume(comparison("x > 0"));
    Statement last = positive;
    for (int count = 0; count < 100'000; ++count) {
        last = given.argument.weakened(last, comparison("x > 0"));
    }
    EXPECT_TRUE(last.rests_on(positive));
}

TEST(Transcript, RefusesAFalseIdentity) {
    const Problem input = problem({"x > 0", "y > 0"});
    SolverRun run;
    Argument argument(input, run.options, run.budget);
    const Statement first = argument.propagate(0, input.clauses()[0][0], {});
    const Statement second = argument.propagate(1, input.clauses()[1][0], {});
    for (const Summands& summands :
         {Summands{{1, {{first.poly(), 1}}}, {1, {{second.poly(), 1}}}},
          Summands{{1, {{first.poly(), 1}}}, {-1, {{first.poly(), 1}}}}}) {
        const Statement absurd = argument.contradiction({first, second}, summands);
        EXPECT_THROW(Transcript(input, run.context()).record(absurd), std::logic_error);
    }
}

}  // namespace
}  // namespace nlsat_ext::test

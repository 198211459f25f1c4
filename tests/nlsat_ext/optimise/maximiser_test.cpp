#include "nlsat_ext/optimise/maximiser.h"

#include <gtest/gtest.h>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/logic/clauses.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/optimise/ascent.h"
#include "nlsat_ext/optimise/polynomial_maximand.h"
#include "nlsat_ext/qe/eliminator.h"
#include "support/formulas.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

/// The cut above all values of the objective, or nothing if they are unbounded.
std::optional<Cut> supremum_of(const Problem& constraints, const Polynomial& objective,
                               SolverRun& run) {
    const Context context = run.context();
    PolynomialMaximand maximand(constraints, {objective}, solve(constraints, context).model,
                                context);
    std::optional<Cut> reached = maximise(maximand, context, [](const Supremum&) {}).reached;
    EXPECT_TRUE(satisfies(maximand.best(), constraints, run.budget));
    EXPECT_TRUE(!reached ||
                (reached->side == Side::above) == (reached->value == maximand.best_value()));
    return reached;
}

std::optional<Cut> supremum_of(const char* objective, const std::vector<std::string>& clauses,
                               Domain domain = Domain::real) {
    SolverRun run;
    return supremum_of(problem(clauses, domain), poly(objective), run);
}

Cut attained(const char* value) {
    return {number(value), Side::above};
}

Cut approached(const char* value) {
    return {number(value), Side::below};
}

TEST(Maximiser, FindsExactMaxima) {
    EXPECT_EQ(supremum_of("xy", {"x + y = 10"}), attained("25"));
    EXPECT_EQ(supremum_of("x + y", {"x^2 + y^2 <= 1"}), attained("x^2 - 2 @ 2"));
    EXPECT_EQ(supremum_of("x", {"x^2 < 1 | x^3 = 9"}), attained("x^3 - 9 @ 1"));
    EXPECT_EQ(supremum_of("7", {"x^2 > 1"}), attained("7"));
}

TEST(Maximiser, TellsASupremumThatIsOnlyApproached) {
    EXPECT_EQ(supremum_of("0 - x^2 - (xy - 1)^2", {"x + y != 5"}), approached("0"));
    EXPECT_EQ(supremum_of("x", {"x^2 < 2"}), approached("x^2 - 2 @ 2"));
}

TEST(Maximiser, FindsUnboundedValuesAmongRealsAndIntegers) {
    for (const Domain domain : {Domain::real, Domain::integer}) {
        EXPECT_EQ(supremum_of("xy", {"x + y > 3"}, domain), std::nullopt);
        EXPECT_EQ(supremum_of("y - x", {"y = x^3", "z^2 < 5"}, domain), std::nullopt);
    }
}

TEST(Maximiser, TakesNoCurveThroughFractionsForIntegers) {
    EXPECT_EQ(supremum_of("x", {"xy = 12"}, Domain::integer), attained("12"));
    EXPECT_EQ(supremum_of("x", {"xy = 3x + 10"}, Domain::integer), attained("10"));
    EXPECT_EQ(supremum_of("x", {"x^2 <= 10^30"}, Domain::integer), attained("1000000000000000"));
}

TEST(Ascent, ClimbsAlongACurvedBorderToAnExactModel) {
    SolverRun run;
    const Problem ball = problem({"x^2 + y^2 + z^2 <= 1"});
    const Fraction objective{poly("x + 2y + 2z")};
    const auto ascend_from = [&](const Point& start) {
        return ascend({ball, objective, {start, std::vector<bool>(ball.atoms().size())}}, 2'000'000,
                      run.context());
    };
    const Model top = ascend_from(point({"-1", "0", "0"})).value();
    EXPECT_TRUE(satisfies(top, ball, run.budget));
    EXPECT_GT(value_at(objective.numerator, 1, top.numbers, run.budget), number("2999/1000"));
    EXPECT_FALSE(ascend_from(point({"1/3", "2/3", "2/3"})).has_value());
}

TEST(Maximiser, AgreesWithFullElimination) {
    int compared = 0;
    const int trials = 300 / trial_divisor;
    for (const int seed : seeds(trials)) {
        FormulaRun run({}, 500'000'000);
        run.options.tuning = Tuning(seed % 3 == 0 ? seed : 0);
        Generator generator(seed);
        Formula constraints = run.random_formula(generator, 2, 2, 3);
        if (seed % 2 == 0) {
            constraints =
                constraints & run.atom(seed % 4 == 0 ? "x^2 + y^2 < 5" : "x^2 + 2y^2 <= 4");
        }
        const Polynomial objective = generator.sparse(2, 2, 3);
        const Formula is_value =
            factored_comparison(objective - Polynomial::variable(z), Relation::equal, run.polys);
        run.budget.within(20'000'000, [&] {
            const Formula taken = Eliminator(run.context(), run.polys)
                                      .eliminate(some(x, some(y, constraints & is_value)));
            const IntervalSet values = satisfying_values(z, taken, Point(3), run.budget);
            if (!values.is_empty()) {
                const Cut* end = values[values.size() - 1].upper;
                EXPECT_EQ(supremum_of(problem_of({&constraints, 1}, run.domains, run.budget),
                                      objective, run),
                          end == nullptr ? std::nullopt : std::optional(*end))
                    << seed;
                ++compared;
            }
        });
    }
    EXPECT_GT(compared, trials * 2 / 3);
}

}  // namespace
}  // namespace nlsat_ext::test

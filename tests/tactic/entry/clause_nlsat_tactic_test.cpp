#include <gtest/gtest.h>
#include <z3++.h>

#include <array>
#include <cfenv>

#include "support/seeds.h"
#include "support/variants.h"
#include "tactic/entry/random_formula.h"

namespace nlsat_ext::test {
namespace {

/// Z3's resource limit bounds the work, so the outcome is the same on every machine.
z3::solver solver_for(const z3::expr_vector& assertions, const char* name,
                      const Settings& settings) {
    z3::context& context = assertions.ctx();
    z3::params parameters(context);
    for (const auto& [option, value] : settings) {
        parameters.set(option.c_str(), context.str_symbol(value.c_str()));
    }
    z3::solver solver = z3::with(z3::tactic(context, name), parameters).mk_solver();
    solver.set("rlimit", 100'000U);
    solver.add(assertions);
    return solver;
}

TEST(Tactic, AgreesWithStockNlsatInEveryOrderAndLiteralChoice) {
    constexpr int formulas = 250;
    z3::context context;
    int sat = 0;
    int unsat = 0;
    for (const int seed : seeds(formulas)) {
        if (HasFailure()) {
            break;
        }
        Generator generator(seed);
        const z3::expr_vector assertions = random_assertions(context, generator);
        SCOPED_TRACE("seed " + printed(seed) + ": " + printed(assertions));
        const z3::check_result expected = solver_for(assertions, "qfnra-nlsat", {}).check();
        for (const Settings& variant : search_variants()) {
            SCOPED_TRACE(testing::PrintToString(variant));
            z3::solver solver = solver_for(assertions, "clause-nlsat", variant);
            const z3::check_result actual = solver.check();
            if (actual == z3::unknown) {
                EXPECT_EQ(solver.reason_unknown(), "max. resource limit exceeded");
                continue;
            }
            if (actual == z3::sat) {
                const z3::model model = solver.get_model();
                EXPECT_TRUE(model.eval(z3::mk_and(assertions), true).is_true()) << model;
            }
            if (expected != z3::unknown) {
                EXPECT_EQ(actual, expected);
                ++(actual == z3::sat ? sat : unsat);
            }
        }
    }
    EXPECT_GT(sat, 2 * formulas);
    EXPECT_GT(unsat, formulas);
}

// The product overflows a double, and only rounding to nearest makes that infinite in both signs.
TEST(Tactic, IgnoresAndKeepsTheRoundingOfItsHost) {
    z3::context context;
    const z3::expr x = context.real_const("x");
    const z3::expr y = context.real_const("y");
    const z3::expr large = context.real_val(('1' + std::string(200, '0')).c_str());
    z3::expr_vector assertions(context);
    assertions.push_back(x * x > large && y > large && x > large && x * y == 10 * large * large);
    for (const int mode : {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
        z3::solver solver = solver_for(assertions, "clause-nlsat", {});
        std::fesetround(mode);
        EXPECT_EQ(solver.check(), z3::sat);
        EXPECT_EQ(std::fegetround(), mode);
        std::fesetround(FE_TONEAREST);
    }
}

// Stock nlsat preprocesses in much the same way, so it would share a fault there.
TEST(Tactic, NeverRefutesAssertionsWithAPlantedModel) {
    constexpr int formulas = 400;
    z3::context context;
    int solved = 0;
    for (const int seed : seeds(formulas)) {
        Generator generator(seed);
        z3::model planted(context);
        for (const char* name : {"x", "y", "z"}) {
            z3::func_decl constant = context.real_const(name).decl();
            z3::expr value = context.real_val(generator.integer(-1, 1));
            planted.add_const_interp(constant, value);
        }
        z3::expr_vector assertions(context);
        for (const z3::expr& formula : random_assertions(context, generator)) {
            assertions.push_back(planted.eval(formula, true).is_true() ? formula : !formula);
        }
        const z3::check_result result = solver_for(assertions, "clause-nlsat", {}).check();
        ASSERT_NE(result, z3::unsat) << assertions << planted;
        solved += result == z3::sat;
    }
    EXPECT_GT(solved, formulas * 9 / 10);
}

z3::expr univariate_formula(const z3::expr& real, int depth, Generator& generator) {
    if (depth == 0) {
        const auto small = [&] { return static_cast<int>(generator.integer(-3, 3)); };
        z3::expr term = real + small();
        for (int64_t degree = generator.integer(1, 3); degree > 1; --degree) {
            term = term * real;
            term = term + small();
        }
        return generator.pick(std::array{term<0, term <= 0, term == 0, term> 0});
    }
    const z3::expr a = univariate_formula(real, depth - 1, generator);
    const z3::expr b = univariate_formula(real, depth - 1, generator);
    const z3::expr condition = univariate_formula(real, 0, generator);
    return generator.pick(std::array{a && b, a || b, a == b, a != b, z3::ite(condition, a, b)});
}

// These take their own way to clauses, through interval sets.
TEST(Tactic, AgreesWithStockNlsatOnNestedFormulasInOneVariable) {
    constexpr int formulas = 400;
    z3::context context;
    const z3::expr real = context.real_const("x");
    int sat = 0;
    for (const int seed : seeds(formulas)) {
        Generator generator(seed);
        z3::expr_vector assertions(context);
        while (assertions.size() < 3) {
            assertions.push_back(univariate_formula(real, 2, generator));
        }
        z3::solver solver = solver_for(assertions, "clause-nlsat", {});
        const z3::check_result actual = solver.check();
        ASSERT_EQ(actual, solver_for(assertions, "qfnra-nlsat", {}).check()) << assertions;
        if (actual == z3::sat) {
            ++sat;
            EXPECT_TRUE(solver.get_model().eval(z3::mk_and(assertions), true).is_true())
                << assertions;
        }
    }
    EXPECT_GT(sat, formulas / 10);
    EXPECT_LT(sat, formulas * 9 / 10);
}

TEST(Tactic, LinearisationOverZ3sSimplexAgreesWithTheSearch) {
    z3::context context;
    int decided = 0;
    for (const int seed : seeds(100)) {
        Generator generator(seed);
        const z3::expr_vector assertions = random_assertions(context, generator);
        const z3::check_result actual =
            solver_for(assertions, "clause-nlsat", {{"engine", "linearise"}}).check();
        const z3::check_result expected =
            solver_for(assertions, "clause-nlsat", {{"engine", "search"}}).check();
        if (actual != z3::unknown && expected != z3::unknown) {
            ++decided;
            EXPECT_EQ(actual, expected) << assertions;
        }
    }
    EXPECT_GT(decided, 50);
}

TEST(Tactic, RunsOnSeveralThreads) {
    z3::context context;
    const z3::tactic ours(context, "clause-nlsat");
    const std::array<z3::tactic, 2> both{ours, ours};
    z3::solver solver = z3::par_or(both.size(), both.data()).mk_solver();
    const z3::expr root = context.real_const("root");
    solver.add(root * root * root == 2);
    ASSERT_EQ(solver.check(), z3::sat);
    EXPECT_EQ(solver.get_model().eval(root).get_decimal_string(4), "1.2599?");
}

}  // namespace
}  // namespace nlsat_ext::test

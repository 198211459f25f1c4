#include <clause_nlsat/solver.h>

#include <gtest/gtest.h>

#include <cfenv>
#include <cmath>
#include <future>

namespace clause_nlsat {
namespace {

using Strings = std::vector<std::string>;
using namespace std::chrono_literals;

/// Its smallest solution has 16 digits.
void add_three_cubes(Solver& solver) {
    solver.add(pow(solver.integer(), 3) + pow(solver.integer(), 3) + pow(solver.integer(), 3) ==
               33);
}

Number negative_root_of_two() {
    Solver solver;
    const Term x = solver.real();
    solver.add(x * x == 2);
    solver.add(x < 0);
    solver.set_timeout(60s);
    return solver.check().value(x);
}

TEST(Solver, AnAlgebraicValueOutlivesItsSolver) {
    const Number root = negative_root_of_two();
    EXPECT_FALSE(root.is_rational());
    EXPECT_EQ(root.polynomial(), (Strings{"-2", "0", "1"}));
    EXPECT_EQ(root.root_index(), 1);
    EXPECT_EQ(root.to_string(), "root 1 of x^2 - 2");
    EXPECT_NEAR(root.to_double(), -std::sqrt(2.0), 1e-14);
    EXPECT_EQ(root.to_decimal(0), "-1");
    EXPECT_EQ(root.to_decimal(30), "-1.414213562373095048801688724209");
}

TEST(Solver, IgnoresAndKeepsTheRoundingOfItsCaller) {
    const double expected = negative_root_of_two().to_double();
    for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
        std::fesetround(mode);
        // Any computation in the caller's environment would end the process.
        feenableexcept(FE_INEXACT);
        const Number root = negative_root_of_two();
        const double value = root.to_double();
        const std::string text = root.to_string() + ' ' + root.to_decimal(3);
        const int afterwards = std::fegetround();
        std::fesetenv(FE_DFL_ENV);
        EXPECT_EQ(afterwards, mode);
        EXPECT_EQ(value, expected);
        EXPECT_EQ(text, "root 1 of x^2 - 2 -1.414");
    }
}

TEST(Solver, PopTakesBackClausesButNoVariables) {
    Solver solver;
    const Term x = solver.real();
    solver.add(x * x == 2);
    solver.push();
    const Term n = solver.integer();
    const size_t negative = solver.add(x < 0);
    const Constraint flag = solver.boolean();
    solver.push();
    const size_t positive = solver.add(x > 0);
    EXPECT_EQ(solver.check().core(), (std::vector{negative, positive}));
    solver.pop(2);
    EXPECT_THROW(solver.pop(), std::invalid_argument);

    EXPECT_GT(solver.add_clause({!flag, n > 3 * x}), positive);
    solver.add(flag);
    solver.add(x > 0);
    solver.add(n < 6);
    const Result result = solver.check();
    EXPECT_TRUE(result.holds(flag));
    EXPECT_EQ(result.value(n).to_string(), "5");
}

TEST(Solver, AssumptionsHoldForOneCheck) {
    Solver solver;
    const Term x = solver.real();
    const Constraint flag = solver.boolean();
    solver.add_clause({!flag, x * x < 1});
    for (int repeat = 0; repeat < 2; ++repeat) {
        const Result refuted = solver.check({(x < 9), flag, (x > 2)});
        EXPECT_EQ(refuted.core(), std::vector<size_t>{0});
        EXPECT_EQ(refuted.needed_assumptions(), (std::vector<size_t>{1, 2}));
        EXPECT_FALSE(solver.check({x > 2}).holds(flag));
        EXPECT_EQ(solver.check({Term(1) > 2}).needed_assumptions(), std::vector<size_t>{0});
    }
    EXPECT_THROW(solver.check({Solver().boolean()}), std::invalid_argument);
    EXPECT_EQ(solver.check().status(), Status::sat);
}

TEST(Solver, ReadsAndWritesRationals) {
    const Result result = Solver().check();
    EXPECT_EQ(result.value(Term::number("-0.050")).to_string(), "-1/20");
    EXPECT_EQ(result.value(Term::number("-0.050")).to_decimal(4), "-0.0500");
    EXPECT_EQ(result.value(Term::number("44/14")).polynomial(), (Strings{"-22", "7"}));
    EXPECT_EQ(result.value(pow(Term(1) / -2, 3) - UINT64_MAX).to_string(),
              "-147573952589676412921/8");
    EXPECT_EQ(result.value(0).to_double(), 0);
    for (const char* text : {"", "-", "1.", ".5", "1/0", "1/-2", "1e3", " 1", "1.2.3"}) {
        EXPECT_THROW(Term::number(text), std::invalid_argument) << text;
    }
    static_assert(!std::is_convertible_v<double, Term>);
}

TEST(Solver, EachComparisonHasItsMeaning) {
    Solver solver;
    const Term x = solver.real();
    solver.add(3 * x == -1);
    const Result result = solver.check();
    for (const int numerator : {-2, -1, 0}) {
        const Term other = Term(numerator) / 3;
        EXPECT_EQ(result.holds(x < other), -1 < numerator);
        EXPECT_EQ(result.holds(x <= other), -1 <= numerator);
        EXPECT_EQ(result.holds(x == other), -1 == numerator);
        EXPECT_EQ(result.holds(x != other), -1 != numerator);
        EXPECT_EQ(result.holds(x >= other), -1 >= numerator);
        EXPECT_EQ(result.holds(!(x > other)), -1 <= numerator);
    }
}

TEST(Solver, MixesClausesBooleansAndIntegers) {
    Solver solver;
    const Term n = solver.integer();
    const Constraint is_large = solver.boolean();
    solver.add_clause({is_large, 2 * n == 7});
    solver.add_clause({!is_large, n * n == 169});
    solver.add(n > Term::number("0.5"));
    const Result result = solver.check();
    EXPECT_TRUE(result.holds(is_large));
    EXPECT_FALSE(result.holds(!is_large));
    EXPECT_EQ(result.value(n).to_string(), "13");
}

TEST(Solver, ACoreNamesClausesByTheirNumbers) {
    Solver solver;
    const Term x = solver.real();
    const Term y = solver.real();
    solver.add(Term(1) < 2);
    const size_t disc = solver.add(x * x + y * y < 1);
    solver.add(solver.real() > x);
    const Result before = solver.check();
    const size_t hyperbola = solver.add(x * y > 1);
    const Result after = solver.check();
    EXPECT_EQ(before.status(), Status::sat);
    EXPECT_EQ(after.status(), Status::unsat);
    EXPECT_EQ(after.core(), (std::vector{disc, hyperbola}));
    EXPECT_THROW(after.value(x), std::logic_error);
}

TEST(Solver, Optimises) {
    Solver solver;
    const Term x = solver.real();
    const Term y = solver.real();
    EXPECT_FALSE(solver.maximize(x * y).bound());
    solver.add(x * x + y * y <= 1);
    solver.add(y > 0);
    const Result highest = solver.maximize((x + y) / 2);
    EXPECT_EQ(highest.status(), Status::sat);
    EXPECT_EQ(highest.bound().value().to_decimal(4), "0.7071");
    EXPECT_EQ(highest.value(x).to_string(), highest.bound().value().to_string());
    const Result lowest = solver.minimize(y + 3);
    EXPECT_EQ(lowest.bound().value().to_string(), "3");
    EXPECT_TRUE(lowest.holds(y > 0));
    solver.add(x > 1);
    EXPECT_EQ(solver.minimize(x).core(), (std::vector<size_t>{0, 2}));
    EXPECT_THROW(Solver().minimize(x), std::invalid_argument);
}

TEST(Solver, AStoppedOptimisationKeepsItsBestModel) {
    Solver solver;
    // The solutions of Pell's equation grow without bound, but along no polynomial curve.
    const Term x = solver.integer();
    const Constraint pell = x * x == 2 * pow(solver.integer(), 2) + 1;
    solver.add(pell);
    Result result = solver.check();
    auto timeout = 10ms;
    do {
        solver.set_timeout(timeout *= 2);
        result = solver.maximize(x);
        ASSERT_EQ(result.reason(), "timeout");
    } while (!result.has_model());
    EXPECT_TRUE(result.holds(pell));
    EXPECT_FALSE(result.bound());
}

TEST(Solver, RejectsMisuse) {
    Solver solver;
    Solver other;
    const Term x = solver.real();
    const Result result = solver.check();
    EXPECT_THROW(x + other.real(), std::invalid_argument);
    EXPECT_THROW(other.add(x > 0), std::invalid_argument);
    EXPECT_THROW(result.value(other.real()), std::invalid_argument);
    EXPECT_THROW(result.value(solver.real()), std::logic_error);
    EXPECT_THROW(result.holds(solver.boolean()), std::logic_error);
    EXPECT_THROW(1 / x, std::invalid_argument);
    EXPECT_THROW(pow(x, 1'000'000), std::runtime_error);
    EXPECT_THROW(solver.set_option("engine", "none"), std::invalid_argument);
    EXPECT_THROW(solver.set_option("as_default", "true"), std::invalid_argument);
    EXPECT_THROW(solver.set_option("audit", "file"), std::invalid_argument);
    EXPECT_THROW(solver.set_option("proof", "file"), std::invalid_argument);
}

TEST(Solver, AnEngineThatNeedsZ3SaysSo) {
    Solver solver;
    add_three_cubes(solver);
    solver.set_option("engine", "bitblast");
    EXPECT_EQ(solver.check().reason(), "incomplete: bit-blasting needs a SAT solver");
}

TEST(Solver, ATimeoutOrAnotherThreadEndsACheck) {
    Solver solver;
    add_three_cubes(solver);
    solver.set_timeout(50ms);
    EXPECT_EQ(solver.check().reason(), "timeout");
    solver.set_timeout(0ms);
    std::future<Result> running = std::async(std::launch::async, [&] { return solver.check(); });
    while (running.wait_for(10ms) != std::future_status::ready) {
        solver.interrupt();
    }
    EXPECT_EQ(running.get().reason(), "canceled");
}

// The address sanitizer also sees that no thread leaves FLINT's pool behind.
TEST(Solver, EachStepMayRunOnAThreadOfItsOwn) {
    const auto on_a_new_thread = [](auto step) {
        return std::async(std::launch::async, step).get();
    };
    Solver solver;
    const Term x = solver.real();
    const Constraint square =
        on_a_new_thread([&] { return x * x == 2 * pow(Term::number("10"), 60); });
    on_a_new_thread([&] { return solver.add(square); });
    solver.add(x > 0);
    const Result result = on_a_new_thread([&] { return solver.check(); });
    const Number root = on_a_new_thread([&] { return result.value(x); });
    EXPECT_EQ(on_a_new_thread([&] { return root.to_decimal(2); }),
              "1414213562373095048801688724209.69");
}

}  // namespace
}  // namespace clause_nlsat

#include "nlsat_ext/algebraic/root_isolation.h"

#include <gtest/gtest.h>

#include "nlsat_ext/algebraic/simple_value.h"
#include "support/generator.h"
#include "support/reference_algebra.h"

namespace nlsat_ext::test {
namespace {

SignTable table_of(const Polynomial& polynomial) {
    Budget budget;
    return isolate_roots(polynomial.to_univariate(), budget);
}

/// Each listed root must be alone between two fences, at which the listed signs hold.
void expect_agreement_with_sturm(const Polynomial& polynomial) {
    SCOPED_TRACE(printed(polynomial));
    const SignTable table = table_of(polynomial);
    const Integer bound = Integer(2) << polynomial.coefficient_bits();
    ASSERT_EQ(std::ssize(table.roots), sturm_count(polynomial, -bound, bound));
    Rational fence = -bound;
    EXPECT_EQ(table.signs.at(0), value_at(polynomial, {fence}).sign());
    for (size_t i = 0; i < table.roots.size(); ++i) {
        const Rational next =
            i + 1 < table.roots.size() ? simple_between(table.roots[i], table.roots[i + 1]) : bound;
        EXPECT_EQ(sturm_count(polynomial, fence, next), 1);
        EXPECT_EQ(table.signs.at(i + 1), value_at(polynomial, {next}).sign());
        const Integer floor = table.roots[i].scaled_floor(80);
        EXPECT_GE(sturm_count(polynomial, Rational::dyadic(3 * floor - 1, 80) / 3,
                              Rational::dyadic(3 * floor + 4, 80) / 3),
                  1);
        fence = next;
    }
}

// Jovanović and de Moura, Example 1.
TEST(IsolateRoots, FindsTheOnlyRootOfTheCubic) {
    EXPECT_EQ(printed(table_of(poly("16x^3 - 8x^2 + x + 16"))), "- -0.840661? +");
}

TEST(IsolateRoots, ListsRationalRootsAsRationals) {
    EXPECT_EQ(printed(table_of(poly("-x^3(3x - 1)^2(x^2 - 2)"))),
              "+ -1.41421? - 0 + 1/3 + 1.41421? -");
    // Its denominator hides the root from every small prime.
    EXPECT_EQ(table_of(poly("(614889782588491410x - 1)(x^2 + x + 1)")).roots.at(0),
              number("1/614889782588491410"));
    EXPECT_EQ(printed(table_of(poly("(2x - 3)^2"))), "+ 3/2 +");
}

TEST(IsolateRoots, HandlesPolynomialsWithoutRoots) {
    EXPECT_EQ(printed(table_of(poly("-7"))), "-");
    EXPECT_EQ(printed(table_of(poly("x^4 - x + 1"))), "+");
    EXPECT_TRUE(table_of(poly("0")).is_nullified());
}

TEST(IsolateRoots, SeparatesCloseTinyAndHugeRoots) {
    for (const char* text : {"x^9 - 2(1000x - 1)^2", "(x^3 - 10^1000)(10^1000x^3 - 7)",
                             "x^2 - 10^400x + 1", "(x^2 - 2)(10^30x^2 - 2*10^30 - 1)",
                             "2^62(x - 1)(x - 2)(x - 3)(x - 4)(x - 5)(x - 6) + 1"}) {
        expect_agreement_with_sturm(poly(text));
    }
}

TEST(IsolateRoots, AgreesWithSturmSequences) {
    Generator generator(5);
    for (int round = 0; round < 200; ++round) {
        const Polynomial first = generator.degenerate(1);
        const Polynomial product = first * generator.degenerate(1);
        expect_agreement_with_sturm(product);
        // A small change splits multiple roots into close ones, or removes them.
        expect_agreement_with_sturm(product * (Integer(1) << (round % 70)) + poly("1"));
    }
}

TEST(RootIsolation, ASparsePolynomialOfHighDegreeStaysCheap) {
    Budget budget;
    const SignTable table = isolate_roots(poly("x^10001 - 3x^2 + x + 1").to_univariate(), budget);
    // A single dense Taylor shift takes more.
    EXPECT_LT(budget.spent(), 300'000'000);
    ASSERT_EQ(table.roots.size(), 3);
    EXPECT_LT(table.roots[0], number("0"));
    EXPECT_LT(table.roots[1], number("1"));
    EXPECT_EQ(table.roots[2], number("1"));
}

TEST(RootIsolation, SparseAndDensePolynomialsAgree) {
    Generator generator(8);
    Budget budget;
    for (int round = 0; round < 60; ++round) {
        const Polynomial sparse = Polynomial::variable(x, generator.integer(100, 120)) +
                                  generator.sparse(1, round % 2 == 0 ? 3 : 90, 4);
        EXPECT_EQ(
            isolate_roots(sparse.to_univariate(), budget).roots,
            isolate_roots((sparse * poly("(x^2 + x + 1)^2(x^2 + 3)^2 + 1")).to_univariate(), budget)
                .roots)
            << sparse;
    }
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/poly/subresultant.h"

#include <gtest/gtest.h>

#include "nlsat_ext/poly/resultant.h"
#include "support/generator.h"
#include "support/limited_budget.h"
#include "support/reference_algebra.h"

namespace nlsat_ext::test {
namespace {

/// Sparse in y and often with a shared factor, so that degrees in the chain drop by more than one.
Polynomial operand(Generator& generator, const Polynomial& shared) {
    const Polynomial leading = Polynomial::variable(y, generator.integer(1, 6));
    Polynomial sum = leading * (generator.one_in(2) ? poly("2") : poly("x - z"));
    for (int64_t terms = generator.integer(1, 3); terms > 0; --terms) {
        const Polynomial power =
            Polynomial::variable(y, generator.integer(0, leading.degree(y) - 1));
        sum = sum + power * generator.sparse(1, 1, 2);
    }
    return generator.one_in(2) ? sum * shared : sum;
}

TEST(Subresultants, AreMinorsOfTheSylvesterMatrix) {
    Generator generator(3);
    Budget budget;
    int defective = 0;
    for (int round = 0; round < 300; ++round) {
        const Polynomial a = operand(generator, poly("y^2 - x"));
        const Polynomial b = operand(generator, poly("y^2 - x"));
        const std::vector<Rational> place{generator.rational(), 0, generator.rational()};
        const std::vector<Polynomial> chain = principal_subresultants(a, b, y, budget);
        ASSERT_EQ(chain.size(), std::min(a.degree(y), b.degree(y)));
        for (size_t j = 0; j < chain.size(); ++j) {
            ASSERT_EQ(value_at(chain[j], place),
                      sylvester_minor(specialise(a, y, place), specialise(b, y, place), j))
                << "number " << j << " of " << a << " and " << b;
            defective += j > 0 && chain[j].is_zero() && !chain[j - 1].is_zero() ? 1 : 0;
        }
    }
    EXPECT_GT(defective, 20);
}

TEST(Subdiscriminants, AreMinorsWithTheDerivativeOverTheLeadingCoefficient) {
    Generator generator(4);
    Budget budget;
    for (int round = 0; round < 100; ++round) {
        const Polynomial p = operand(generator, poly("y - x")) * poly("y - x");
        const std::vector<Rational> place{generator.rational(), 0, 5};
        const RationalPolynomial special = specialise(p, y, place);
        const std::vector<Polynomial> chain = subdiscriminants(p, y, budget);
        ASSERT_EQ(chain.size(), p.degree(y) - 1);
        for (size_t j = 0; j < chain.size(); ++j) {
            const size_t k = p.degree(y) - j;
            ASSERT_EQ(value_at(chain[j], place) * special.back() * (k * (k - 1) % 4 == 0 ? 1 : -1),
                      sylvester_minor(special, specialise(p.derivative(y), y, place), j))
                << "number " << j << " of " << p;
        }
    }
}

TEST(Subdiscriminants, StartWithTheSchoolFormulas) {
    Budget budget;
    EXPECT_EQ(subdiscriminants(poly("xw^2 + yw + z"), w, budget).at(0), poly("y^2 - 4xz"));
    EXPECT_EQ(subdiscriminants(poly("z^3 + xz + y"), z, budget).at(0), poly("-4x^3 - 27y^2"));
}

// Jovanović and de Moura, Example 3.
TEST(Resultant, ProjectsTheCircleAndTheHyperbola) {
    Budget budget;
    EXPECT_EQ(resultant(poly("x^2 + y^2 - 1"), poly("-4xy - 4x + y - 1"), y, budget),
              poly("(16x^3 - 8x^2 + x + 16)x"));
}

TEST(Resultant, TakesVariablesWithHighNumbers) {
    Budget budget;
    const Polynomial a = Polynomial::variable(3'000'000);
    const Polynomial b = Polynomial::variable(4'000'000);
    EXPECT_EQ(resultant(a * a - b, a * a - poly("x"), 3'000'000, budget), pow(b - poly("x"), 2));
}

TEST(Resultant, StopsWhenTheBudgetThrows) {
    Budget budget = limited_budget(100'000);
    EXPECT_THROW(
        resultant(poly("(x + y + z + w)^12 + 1"), poly("(x - 2y + z^2 - w)^11 + x"), x, budget),
        OutOfTicks);
}

TEST(PseudoRemainder, UsesTheSmallestPowerOfTheLeadingCoefficient) {
    Budget budget;
    const PseudoRemainder found = pseudo_remainder(poly("y^4 + z"), poly("xy^2 - 1"), y, budget);
    EXPECT_EQ(found.power, 2);
    EXPECT_EQ(found.remainder, poly("x^2z + 1"));
    EXPECT_EQ(pseudo_remainder(poly("y + z"), poly("xy^2 - 1"), y, budget).remainder,
              poly("y + z"));
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/poly/resultant.h"

#include <gtest/gtest.h>

#include "nlsat_ext/poly/modular_resultant.h"
#include "nlsat_ext/poly/subresultant.h"
#include "support/generator.h"

namespace nlsat_ext::test {
namespace {

Polynomial with_degree(uint32_t degree, size_t terms, Generator& generator) {
    Polynomial leading;
    while (leading.is_zero()) {
        leading = generator.sparse(2, 2, 2);
    }
    return generator.sparse(3, degree, terms).reductum(z, degree - 1) *
               generator.integer(1, 1'000'000'000) +
           leading * Polynomial::variable(z, degree);
}

// The chain is held against Sylvester's determinants in its own tests.
TEST(Resultant, EveryMethodAgreesWithTheSubresultantChain) {
    Generator generator(4);
    Budget budget;
    for (int round = 0; round < 300; ++round) {
        const size_t terms = generator.integer(1, 8);
        const Polynomial a = with_degree(generator.integer(1, 7), terms, generator);
        const Polynomial b =
            round % 20 == 0 ? a : with_degree(generator.integer(1, 4), terms, generator);
        const Polynomial expected = principal_subresultants(a, b, z, budget).front();
        ASSERT_EQ(resultant(a, b, z, budget), expected) << a << " and " << b;
        if (a.degree(z) * b.degree(z) <= 12) {
            ASSERT_EQ(modular_resultant(a, b, z, budget), expected) << a << " and " << b;
        }
        if (a.degree(z) >= 2) {
            ASSERT_EQ(discriminant(a, z, budget), subdiscriminants(a, z, budget).front()) << a;
        }
    }
}

TEST(Resultant, EvaluationTakesDensePolynomialsOfHighDegree) {
    Budget budget;
    const Polynomial dense = poly("(x + 2y - 3)^7 + (x - 1)y^7 + 10^30x^3");
    ASSERT_TRUE(suits_evaluation(dense, dense.derivative(y), y));
    EXPECT_EQ(discriminant(dense, y, budget), subdiscriminants(dense, y, budget).front());
    EXPECT_FALSE(suits_evaluation(poly("y^9 + xz"), poly("y^8 + w"), y));
}

}  // namespace
}  // namespace nlsat_ext::test

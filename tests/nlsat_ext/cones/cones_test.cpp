#include <gtest/gtest.h>

#include "nlsat_ext/cones/bernstein.h"
#include "nlsat_ext/cones/combination_search.h"
#include "nlsat_ext/cones/multiples.h"
#include "support/generator.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

Polynomial with_values(const Polynomial& form, const std::vector<Polynomial>& values) {
    Polynomial sum;
    for (size_t term = 0; term < form.size(); ++term) {
        Polynomial product(form.coefficient(term));
        for (const auto& [var, exponent] : form.monomial(term)) {
            product = product * pow(values[var], exponent);
        }
        sum = sum + product;
    }
    return sum;
}

Hypotheses hypotheses_of(const std::vector<std::string>& comparisons) {
    Hypotheses hypotheses;
    for (const std::string& text : comparisons) {
        const auto [polynomial, relation] = comparison(text);
        if (relation == Relation::equal) {
            hypotheses.equations.push_back(polynomial);
        } else {
            hypotheses.inequalities.push_back(
                {holds(relation, 1) ? polynomial : -polynomial, !holds(relation, 0)});
        }
    }
    return hypotheses;
}

/// Returns whether the search finds a sum, which must then be an exact one.
bool finds_sum(CombinationSearch&& search, const Hypotheses& hypotheses) {
    std::optional<VanishingSum> found;
    while (!found) {
        found = search.step();
    }
    Polynomial total;
    for (const auto& [factors, coefficient, base] : found->squares) {
        EXPECT_GT(coefficient, 0);
        Polynomial summand = base * base * coefficient;
        for (const uint32_t factor : factors) {
            summand = summand * hypotheses.inequalities[factor].polynomial;
        }
        total = total + summand;
    }
    for (size_t i = 0; i < found->cofactors.size(); ++i) {
        total = total - found->cofactors[i] * hypotheses.equations[i];
    }
    EXPECT_EQ(total, Polynomial());
    return !found->squares.empty();
}

bool has_products(const std::vector<std::string>& comparisons, uint32_t degree) {
    Budget budget;
    const Hypotheses given = hypotheses_of(comparisons);
    const std::vector<GramBlock> blocks = products_of(given, {degree, degree, 1000}, budget);
    return finds_sum(std::move(*search_products(given, blocks, degree, budget)), given);
}

bool has_squares(const std::vector<std::string>& comparisons, uint32_t degree) {
    Budget budget;
    const Hypotheses given = hypotheses_of(comparisons);
    const std::vector<GramBlock> blocks = blocks_with_squares(given, degree, 10'000, budget);
    return finds_sum(std::move(*search_squares(given, blocks, degree, budget)), given);
}

TEST(Span, WritesAPolynomialAsARestAndACombination) {
    for (const int seed : seeds(100)) {
        Generator generator(seed);
        Budget budget;
        Span span(budget);
        std::vector<Polynomial> members;
        for (int count = 0; count < 6; ++count) {
            span.add(members.emplace_back(generator.sparse(2, 2, 3)));
        }
        const Polynomial other = generator.sparse(2, 3, 5);
        auto [scale, total, weights] = span.reduce(other);
        for (const auto& [position, weight] : weights) {
            total = total + members[position] * weight;
        }
        EXPECT_GT(scale, 0);
        EXPECT_EQ(total, other * scale);
        EXPECT_TRUE(span.reduce(members[1] * 3 - members[4]).rest.is_zero());
    }
}

TEST(Multiples, ReachAMemberOfTheIdealThroughOtherMultiples) {
    Budget budget;
    const std::vector generators{poly("xy - 1"), poly("yz - 1")};
    MonomialNumbers terms;
    add_terms(poly("x - z"), terms, budget);
    const auto [scale, rest, cofactors] =
        Multiples(generators, terms, 3, budget).divide(poly("x - z"));
    EXPECT_TRUE(rest.is_zero());
    EXPECT_EQ(cofactors[0] * generators[0] + cofactors[1] * generators[1], poly("x - z") * scale);
    EXPECT_FALSE(Multiples(generators, terms, 2, budget).divide(poly("x - z")).rest.is_zero());
}

TEST(Products, NeedAStrictOne) {
    EXPECT_TRUE(has_products({"x >= 1", "y >= 1", "xy + 1 < x + y"}, 2));
    EXPECT_FALSE(has_products({"x >= 1", "y >= 1", "xy + 1 <= x + y"}, 2));
    EXPECT_TRUE(has_products({"x > 1", "y > 1", "xy + 1 <= x + y"}, 2));
    EXPECT_TRUE(has_products({"10^80 x >= 1", "xy = z", "y >= 1", "10^80 z < 1"}, 2));
}

TEST(Squares, AreFoundWithRoomToSpare) {
    EXPECT_TRUE(has_squares({"x^4 + y^4 + 2 < 3xy"}, 4));
    EXPECT_TRUE(has_squares({"x^2 + y^2 = 1", "2x + 2y > 3"}, 2));
    EXPECT_FALSE(has_squares({"x^4 + y^4 + 1 < 3xy"}, 4));
}

TEST(Squares, AreFoundAtRationalAndIrrationalZeros) {
    EXPECT_TRUE(has_squares({"x^4 + y^4 + 2 < 4xy"}, 4));
    EXPECT_TRUE(has_squares({"(x^2 + y^2 + z^2)^2 < 3(x^3y + y^3z + z^3x)"}, 4));
    EXPECT_TRUE(has_squares({"(x^3 - 2y + 1)^2 + (y^3 + xy - 3)^2 < 0"}, 6));
}

TEST(Squares, OfMotzkinsFormNeedAMultiplier) {
    const std::vector<std::string> negative{"x^4y^2 + x^2y^4 + z^6 < 3x^2y^2z^2"};
    EXPECT_FALSE(has_squares(negative, 6));
    EXPECT_TRUE(has_squares(negative, 8));
}

TEST(BernsteinForms, EqualTheirPolynomials) {
    const GeneratorBlocks blocks{{poly("2x + 1"), poly("3 - x")},
                                 {poly("y - z"), poly("1"), poly("z + x")}};
    std::vector<Polynomial> generators = blocks[0];
    generators.insert(generators.end(), blocks[1].begin(), blocks[1].end());
    for (const int seed : seeds(40)) {
        Budget budget;
        const Polynomial polynomial = Generator(seed).sparse(3, 3, 4);
        const FormInGenerators written(polynomial, blocks, budget);
        EXPECT_EQ(with_values(written.form, generators), polynomial * written.scale);
        EXPECT_EQ(with_values(written.unit, generators), Polynomial(written.unit_scale));
        EXPECT_GT(written.scale, 0);
    }
}

TEST(BernsteinForms, FollowAVertex) {
    Budget budget;
    const Polynomial form = poly("x^3 - 5xyz + 7y^2z - xy^2");
    const BernsteinForm moved = BernsteinForm(form, 3).with_vertex_moved(y, 2, x, 3, budget);
    Polynomial sum;
    for (const BernsteinForm::Term& term : moved.terms()) {
        Polynomial product(term.coefficient);
        for (const NumVar var : {x, y, z}) {
            product = product * Polynomial::variable(var, moved.exponent(term, var));
        }
        sum = sum + product;
    }
    EXPECT_EQ(sum, with_values(form, {poly("x + 3y"), poly("2y"), poly("z")}));
}

TEST(SimplestRational, HasTheLeastDenominator) {
    EXPECT_EQ(simplest_from({3, 10}, {2, 5}), Rational(1, 3));
    EXPECT_EQ(simplest_from({-2, 5}, {-3, 10}), Rational(-1, 3));
    EXPECT_EQ(simplest_from({-1, 5}, 7), 0);
    EXPECT_EQ(simplest_from({3, 2}, 7), 2);
    EXPECT_EQ(simplest_from({19, 20}, {19, 20}), Rational(19, 20));
}

}  // namespace
}  // namespace nlsat_ext::test

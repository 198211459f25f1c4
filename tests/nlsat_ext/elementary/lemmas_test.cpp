#include <gtest/gtest.h>

#include "nlsat_ext/elementary/branch_and_prune.h"
#include "nlsat_ext/elementary/enclosure.h"
#include "nlsat_ext/elementary/taylor.h"
#include "support/generator.h"
#include "support/seeds.h"
#include "support/text.h"

namespace nlsat_ext::test {
namespace {

// Variable 0 is pi and 1 an integer. Three angles and three exponentials follow.
constexpr size_t linked_dimension = 17;
const Links six_links{{{2, 3, 4}, {5, 6, 7}, {8, 9, 10}, {11, 12}, {13, 14}, {15, 16}}, 0};

/// A rational plus a multiple of pi.
struct Place {
    Rational plain;
    Rational of_pi;

    Place operator+(const Place& other) const { return {plain + other.plain, of_pi + other.of_pi}; }
    Place operator*(const Rational& factor) const { return {plain * factor, of_pi * factor}; }
};

/// Related by sums, multiples and periods, and often special.
std::vector<Place> related_places(Generator& generator, int64_t whole) {
    const auto some = [&] {
        return Place{generator.one_in(2) ? Rational(0)
                                         : Rational(generator.integer(-40, 40),
                                                    generator.pick(std::array{1, 8, 200})),
                     generator.one_in(2) ? Rational(0) : Rational(generator.integer(-30, 30), 12)};
    };
    const Place first = some();
    const Place turn{
        0,
        generator.pick(std::array<Rational, 3>{{{generator.integer(-4, 4), 2}, 2 * whole, whole}})};
    const Place second = generator.one_in(2) ? some()
                                             : first * generator.pick(std::array{-1, 1, 2, 3}) +
                                                   turn * generator.integer(0, 1);
    return {first, second, generator.one_in(2) ? first + second : some()};
}

/// True to 400 bits.
std::vector<Enclosure> true_values(const std::vector<Place>& places, int64_t whole,
                                   Budget& budget) {
    const Outward arithmetic(400, budget);
    std::vector<Enclosure> values(linked_dimension);
    values[0] = arithmetic.image(Elementary::pi, {});
    values[1] = Enclosure::point(whole);
    for (size_t i = 0; i < six_links.list.size(); ++i) {
        const Link& link = six_links.list[i];
        const Enclosure& argument = values[link.argument] =
            arithmetic.sum(Enclosure::point(places[i % 3].plain),
                           arithmetic.product(Enclosure::point(places[i % 3].of_pi), values[0]));
        values[link.value] =
            arithmetic.image(link.is_angle() ? Elementary::sin : Elementary::exp, argument);
        if (link.is_angle()) {
            values[link.cosine] = arithmetic.image(Elementary::cos, argument);
        }
    }
    return values;
}

/// A value that 400 bits cannot tell from zero is zero.
bool holds_at(const Disjunction& lemma, const std::vector<Enclosure>& values, Budget& budget) {
    const Outward arithmetic(400, budget);
    return std::ranges::any_of(lemma, [&](const Comparison& part) {
        Enclosure total;
        for (size_t term = 0; term < part.polynomial.size(); ++term) {
            Enclosure product = Enclosure::point(part.polynomial.coefficient(term));
            for (const auto& [var, exponent] : part.polynomial.monomial(term)) {
                product = arithmetic.product(product, arithmetic.power(values[var], exponent));
            }
            total = arithmetic.sum(total, product);
        }
        return holds(part.relation, total.contains(0) ? 0 : total.lower.sign());
    });
}

/// The arguments keep their relations, with a rational for pi, and the values are off.
Point loose_point(const std::vector<Place>& places, const std::vector<Enclosure>& truth,
                  Generator& generator) {
    const Rational pi(355, 113);
    Point point;
    for (const Enclosure& value : truth) {
        const Rational error(generator.integer(-4, 4),
                             generator.pick(std::array{2, 100, 1'000'000}));
        point.append(generator.one_in(4) ? Rational(generator.integer(-2, 4), 2)
                                         : rounded(value.lower, 40, Toward::down) + error);
    }
    point.set(0, pi);
    point.set(1, truth[1].lower);
    for (size_t i = 0; i < six_links.list.size(); ++i) {
        point.set(six_links.list[i].argument, places[i % 3].plain + places[i % 3].of_pi * pi);
    }
    return point;
}

TEST(ElementaryLemmas, CutOffTheirModelAndHoldAtTheTrueValues) {
    Budget budget;
    std::vector domains(linked_dimension, Domain::real);
    domains[1] = Domain::integer;
    const std::vector is_mentioned(linked_dimension, true);
    std::array<size_t, 3> counts{};
    for (const int seed : seeds(300 / trial_divisor)) {
        Generator generator(seed);
        const int64_t whole = generator.integer(-3, 3);
        const std::vector<Place> places = related_places(generator, whole);
        std::vector<std::vector<Enclosure>> truths{true_values(places, whole, budget)};
        for (int other = 0; other < 4; ++other) {
            const int64_t count = generator.integer(-3, 3);
            truths.push_back(true_values(related_places(generator, count), count, budget));
        }
        const Point point = loose_point(places, truths.front(), generator);
        const LooseModel model{six_links, point, domains, is_mentioned};
        const std::array kinds{broken_basics(model, budget), broken_relations(model, budget),
                               broken_bounds(model, 2 + seed % 8, budget)};
        ASSERT_FALSE(kinds[2].empty()) << seed;
        for (size_t kind = 0; kind < kinds.size(); ++kind) {
            counts[kind] += kinds[kind].size();
            for (const Disjunction& lemma : kinds[kind]) {
                ASSERT_TRUE(fails_at(lemma, point, budget)) << seed;
                for (const std::vector<Enclosure>& truth : truths) {
                    ASSERT_TRUE(holds_at(lemma, truth, budget))
                        << seed << ": " << lemma.back().polynomial;
                }
            }
        }
    }
    EXPECT_GT(std::ranges::min(counts), 100);
}

struct Pruned {
    std::optional<std::set<Literal>> clash;
    std::optional<Point> point;
};

/// y and z are the sine and the cosine of x, and w is its exponential.
Pruned pruned_under(const std::vector<std::string>& facts) {
    Budget budget;
    const Problem facts_problem = problem(facts);
    std::set<Literal> literals;
    for (const std::vector<Literal>& clause : facts_problem.clauses()) {
        literals.insert(clause.front());
    }
    BranchAndPrune search(literals, {{{x, y, z}, {x, w}}, std::nullopt}, facts_problem, budget);
    std::optional<Point> point = search.advance(10'000'000);
    return {search.clash(), std::move(point)};
}

TEST(BranchAndPrune, RefutesJustBeyondAMaximum) {
    // The maximum of e^x sin x on [0, 4] is 7.4605, at 2.356.
    const Pruned beyond = pruned_under({"x >= 0", "x <= 4", "100wy > 747", "z != 5"});
    EXPECT_EQ(beyond.clash.value().size(), 3);
    const Pruned below = pruned_under({"x >= 0", "x <= 4", "100wy > 746"});
    EXPECT_FALSE(below.clash.has_value());
    EXPECT_NEAR(below.point.value().approximation(x), 2.356, 0.01);
}

TEST(BranchAndPrune, DoesNotRefuteATangency) {
    for (const char* peak : {"y >= 1", "y <= -1", "z >= 1", "z <= -1"}) {
        EXPECT_FALSE(pruned_under({"x >= 100", "x <= 107", peak, "w > 0"}).clash.has_value())
            << peak;
    }
}

}  // namespace
}  // namespace nlsat_ext::test

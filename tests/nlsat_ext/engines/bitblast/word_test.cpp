#include "nlsat_ext/engines/bitblast/word.h"

#include <gtest/gtest.h>

#include "support/generator.h"
#include "support/search_as_backend.h"
#include "support/seeds.h"

namespace nlsat_ext::test {
namespace {

struct CircuitRun {
    /// An input with wide bounds, which clauses hold at the value.
    Word pinned(const Integer& value, const Integer& below, const Integer& above) {
        Word word = Word::input(value - below, value + above, circuit);
        circuit.require({is_equal(word, Word::constant(value, circuit), circuit)});
        return word;
    }

    Budget budget;
    std::unique_ptr<SatSolver> solver = SearchAsBackend().sat_solver(budget);
    Circuit circuit{*solver, budget};
};

TEST(Word, ArithmeticAndComparisonsAreExact) {
    for (const int seed : seeds(150)) {
        CircuitRun run;
        Generator generator(seed);
        const auto draw = [&] { return Integer(generator.integer(-9, 9)); };
        const auto word_for = [&](const Integer& value) {
            const Integer below = abs(draw());
            return run.pinned(value, below, abs(draw()));
        };
        const std::array values{draw(), draw(), draw() * draw()};
        const Word a = word_for(values[0]);
        const Word b = word_for(values[1]);
        WordSum sum(run.circuit);
        sum.add_product(a, b);
        sum.add_product(a, a);
        sum.add(b, values[2]);
        WordSum truncated = sum;
        const Word total = std::move(sum).total();
        const Word low_bits = std::move(truncated).total(2);
        const Literal less = is_less(a, b, run.circuit);
        const Literal equal = is_equal(a, b, run.circuit);

        ASSERT_EQ(run.solver->check({}, unlimited_ticks), Status::sat);
        const Integer expected =
            values[0] * values[1] + values[0] * values[0] + values[1] * values[2];
        ASSERT_EQ(total.value(*run.solver), expected) << seed;
        ASSERT_EQ(low_bits.value(*run.solver) % 4, expected % 4) << seed;
        ASSERT_EQ(run.solver->is_true(less), values[0] < values[1]) << seed;
        ASSERT_EQ(run.solver->is_true(equal), values[0] == values[1]) << seed;
    }
}

TEST(Word, DoesNotOverflowAtSixtyFourBits) {
    CircuitRun run;
    const Integer large = (Integer(1) << 64) - 1;
    WordSum sum(run.circuit);
    sum.add(run.pinned(-large, 3, 3), large);
    const Word total = std::move(sum).total();
    ASSERT_EQ(run.solver->check({}, unlimited_ticks), Status::sat);
    EXPECT_EQ(total.value(*run.solver), -large * large);
}

}  // namespace
}  // namespace nlsat_ext::test

#include "nlsat_ext/engines/bitblast/circuit.h"

#include <bit>

#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

constexpr size_t max_circuit_clauses = size_t{1} << 23;

}  // namespace

size_t Circuit::GateHash::operator()(const Gate& gate) const {
    return mix_hash(mix_hash(0, uint64_t{gate[0]} << 32 | gate[1]),
                    uint64_t{gate[2]} << 32 | gate[3]);
}

Circuit::Circuit(SatSolver& solver, Budget& budget)
    : solver_(solver), budget_(budget), truth_(solver.add_variable()) {
    solver.add_clause({&truth_, 1});
}

void Circuit::require(std::span<const Literal> clause) {
    if (std::find(clause.begin(), clause.end(), truth_) != clause.end()) {
        return;
    }
    budget_.spend(20 + clause.size());
    if (++clause_count_ > max_circuit_clauses) {
        throw GiveUp("a circuit exceeds the limit of " + std::to_string(max_circuit_clauses) +
                     " clauses");
    }
    scratch_.assign(clause.begin(), clause.end());
    std::erase(scratch_, ~truth_);
    solver_.add_clause(scratch_);
}

Literal Circuit::all_of(std::vector<Literal> inputs) {
    std::erase(inputs, truth_);
    sort_without_repeats(inputs);
    // The constant has the lowest number.
    if (inputs.size() <= 2 || inputs.front() == ~truth_) {
        return inputs.empty() ? truth_ : both(inputs.front(), inputs.back());
    }
    const Literal output = input();
    for (Literal& each : inputs) {
        require({~output, each});
        each = ~each;
    }
    inputs.push_back(output);
    require(inputs);
    return output;
}

Literal Circuit::any_of(std::vector<Literal> inputs) {
    for (Literal& each : inputs) {
        each = ~each;
    }
    return ~all_of(std::move(inputs));
}

Literal Circuit::majority(Literal a, Literal b, Literal c) {
    budget_.spend(8);
    std::array inputs{a, b, c};
    std::sort(inputs.begin(), inputs.end());
    const auto [first, second, third] = inputs;
    if (first.var() == second.var()) {
        return first == second ? first : third;
    }
    if (second.var() == third.var()) {
        return second == third ? second : first;
    }
    if (first.is_negated()) {
        return ~majority(~first, ~second, ~third);
    }
    const auto [gate, is_new] =
        gates_.try_emplace({first.index(), second.index(), third.index(), 0});
    if (is_new) {
        const Literal output = gate->second = input();
        for (const auto& [one, other] :
             {std::pair(first, second), {first, third}, {second, third}}) {
            if (first != truth_ || one != second) {
                require({~one, ~other, output});
            }
            require({one, other, ~output});
        }
    }
    return gate->second;
}

Literal Circuit::parity(Literal a, Literal b, Literal c) {
    budget_.spend(8);
    const bool is_flipped = (a.is_negated() != b.is_negated()) != c.is_negated();
    std::array inputs{Literal(a.var()), Literal(b.var()), Literal(c.var())};
    std::sort(inputs.begin(), inputs.end());
    const auto signed_as_asked = [&](Literal output) { return is_flipped ? ~output : output; };
    if (inputs[0] == inputs[1] || inputs[1] == inputs[2]) {
        return signed_as_asked(inputs[0] == inputs[1] ? inputs[2] : inputs[0]);
    }
    const auto [gate, is_new] =
        gates_.try_emplace({inputs[0].index(), inputs[1].index(), inputs[2].index(), 1});
    if (is_new) {
        gate->second = input();
        for (unsigned values = 0; values < 8; ++values) {
            const auto differs = [&](unsigned position) {
                return Literal(inputs[position].var(), (values >> position & 1) != 0);
            };
            require({differs(0), differs(1), differs(2),
                     std::popcount(values) % 2 == 1 ? gate->second : ~gate->second});
        }
    }
    return signed_as_asked(gate->second);
}

}  // namespace nlsat_ext

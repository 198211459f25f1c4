#pragma once

#include <array>
#include <unordered_map>

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Gates as clauses in a SAT solver. Equal gates are shared, and constants are folded.
class Circuit {
public:
    Circuit(SatSolver& solver, Budget& budget);

    Literal constant(bool value) const { return value ? truth_ : ~truth_; }
    Budget& budget() { return budget_; }
    Literal input() { return solver_.add_variable(); }
    void require(std::span<const Literal> clause);
    void require(std::initializer_list<Literal> clause) {
        require(std::span(clause.begin(), clause.size()));
    }

    Literal all_of(std::vector<Literal> inputs);
    Literal any_of(std::vector<Literal> inputs);
    Literal both(Literal a, Literal b) { return majority(a, b, constant(false)); }
    Literal majority(Literal a, Literal b, Literal c);
    Literal parity(Literal a, Literal b, Literal c);

private:
    /// The inputs' indices, and whether it is a parity.
    using Gate = std::array<uint32_t, 4>;
    struct GateHash {
        size_t operator()(const Gate& gate) const;
    };

    SatSolver& solver_;
    Budget& budget_;
    Literal truth_;
    std::unordered_map<Gate, Literal, GateHash> gates_;
    size_t clause_count_ = 0;
    std::vector<Literal> scratch_;
};

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/certify/proof.h"
#include "nlsat_ext/intervals/box.h"

namespace nlsat_ext {

/// The step that proves a clause over one variable, which holds for each of its values.
StepId prove_univariate(std::vector<Literal> clause, Proof& proof);

/// Proves clauses whose negations interval propagation refutes. It propagates again, and makes a
/// step of each narrowing: the literal is false on the slab that is taken away.
class BoxProver {
public:
    BoxProver(Proof& proof, Budget& budget);

    /// Throws `GiveUp` if the propagation finds no contradiction.
    StepId prove(const std::vector<Literal>& clause);

private:
    struct Bound {
        Literal literal;
        Rational value;
    };

    void narrow(Literal literal, NumVar var, Side side, End end);
    void refute_on_box(Literal literal, std::vector<Literal> clause);

    Proof& proof_;
    Problem& language_;
    Sample roots_;
    Box box_;
    /// The present ends.
    std::map<std::pair<NumVar, Side>, Bound> bounds_;
    std::vector<StepId> steps_;
    /// Whether the two ends of an integer have crossed.
    bool has_crossed_ = false;
};

}  // namespace nlsat_ext

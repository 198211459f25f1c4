#pragma once

#include "nlsat_ext/engines/bitblast/encoding.h"
#include "nlsat_ext/intervals/clause_ranges.h"

namespace nlsat_ext {

/// A problem as a circuit. Each sum and product gets as many bits as its value can need,
/// so nothing overflows, and every model of the circuit is one of the problem.
///
/// Only the variables are cut short. Each is an integer within 2^width of the value nearest to zero
/// that its proven range allows.
class ExactEncoding : public Encoding {
public:
    ExactEncoding(const Problem& problem, const Context& context,
                  std::span<const ProvenRange> ranges, size_t width)
        : Encoding(problem, context), ranges_(ranges), width_(width) {}

    /// Once all is encoded: whether no variable was cut short, so that each model of the problem is
    /// one of the circuit too. Only then does `unsat` carry over.
    bool is_complete() const { return is_complete_; }

private:
    Word variable(NumVar var, const Polynomial* value) override;
    Word product(const Word& a, const Word& b) override;
    Literal truth_of(const Atom& atom) override;
    Word value_of(const Polynomial& polynomial) { return sum_of(polynomial).total(); }

    std::span<const ProvenRange> ranges_;
    size_t width_;
    bool is_complete_ = true;
};

}  // namespace nlsat_ext

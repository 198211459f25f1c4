#pragma once

#include "nlsat_ext/engines/bitblast/circuit.h"

namespace nlsat_ext {

/// An integer in a circuit, with bounds that hold in each of its models. It has just the bits that
/// those need, so no operation overflows. If it may be negative, so is the weight of its last bit.
struct Word {
    static Word constant(const Integer& value, const Circuit& circuit);
    /// Any value between the bounds.
    static Word input(const Integer& low, const Integer& high, Circuit& circuit);

    /// Adds clauses that keep the value between these bounds, which lie within its own.
    Word confined(const Integer& new_low, const Integer& new_high, Circuit& circuit) const;

    bool is_signed() const { return low.sign() < 0; }
    /// In a model.
    Integer value(const SatSolver& solver) const;

    /// From the lowest.
    std::vector<Literal> bits;
    Integer low;
    Integer high;
};

/// Adds up multiples and products of words, as one heap of weighted bits.
class WordSum {
public:
    explicit WordSum(Circuit& circuit) : circuit_(circuit) {}

    void add(const Word& word, const Integer& factor = 1);
    /// With `max_bits`, the sum is right only in that many bits.
    void add_product(const Word& a, const Word& b, size_t max_bits = SIZE_MAX);
    /// If the sum needs more than `max_bits`, this is its remainder by that power of two.
    Word total(size_t max_bits = SIZE_MAX) &&;

private:
    void add_bit(Literal bit, size_t position, bool is_negative);

    Circuit& circuit_;
    std::vector<std::vector<Literal>> columns_;
    Integer constant_;
    Integer low_;
    Integer high_;
};

Literal is_less(const Word& a, const Word& b, Circuit& circuit);
Literal is_equal(const Word& a, const Word& b, Circuit& circuit);
Literal is_in(const Word& word, const IntervalSet& set, Circuit& circuit);

}  // namespace nlsat_ext

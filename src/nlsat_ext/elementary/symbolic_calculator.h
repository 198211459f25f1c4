#pragma once

#include <set>

#include "nlsat_ext/elementary/estimation.h"

namespace nlsat_ext {

/// A calculator whose numbers may have symbols, such as sin 1.
///
/// A sign is zero if the symbols cancel, and otherwise comes from enclosures of growing precision.
/// If neither tells, it throws `GiveUp` as incomplete.
///
/// With unknowns, a sign that is not zero holds throughout their ranges. Any other number that
/// depends on them is *assumed* to be zero. All signs are right at some point if
/// `proves_assumptions` says so afterwards.
class SymbolicCalculator : public Calculator {
public:
    using Calculator::Calculator;

    /// The value of a function, in a new symbol unless an equal one is known. The argument is in
    /// its domain. A cosine comes after the sine of its argument.
    Quantity symbol(Elementary function, const Quantity& argument, uint32_t degree = 0);
    Quantity unknown(const Enclosure& range);
    Quantity root(const Quantity& radicand, const Integer& degree) override;

    Alphabet alphabet() const { return {inputs(), symbols_}; }
    const Whereabouts& unknowns() const { return unknowns_; }
    bool depends_on_unknowns(const Polynomial& polynomial) const;
    /// True only for zero, and wherever the unknowns are.
    bool cancels(const Quantity& number) { return cancels(as_quotient(number).numerator); }
    /// Its ends agree in about this many bits, or it is narrower than their last place would be at
    /// 1, unless the ranges of the unknowns prevent that.
    Enclosure enclosure(const Quantity& number, size_t bits);

    void forget_assumptions() { assumed_zeros_.clear(); }
    bool proves_assumptions();

private:
    int sign_of(const Polynomial& polynomial) override;
    std::optional<Quantity> squared_in(const Quantity& number);
    bool cancels(Polynomial polynomial);
    bool is_logarithm_of_one(Polynomial polynomial);
    std::optional<Polynomial> relation_of(NumVar var);
    Estimation& estimation(size_t bits);

    std::map<NumVar, Symbol> symbols_;
    Whereabouts unknowns_;
    /// The unknowns, and the symbols that depend on them.
    std::set<NumVar> uncertain_;
    std::vector<Polynomial> assumed_zeros_;
    /// By their bits.
    std::map<size_t, Estimation> estimations_;
};

}  // namespace nlsat_ext

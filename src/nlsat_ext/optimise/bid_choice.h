#pragma once

#include <optional>

#include "nlsat_ext/algebraic/interval_set.h"

namespace nlsat_ext {

/// Chooses the values that bids ask for: in growing steps until one fails, and then by bisection.
///
/// A bid that runs out of patience counts as failed, since models far from the optimum are found
/// much sooner than a bound is proved. Once that has closed the gap, all begins again with more
/// patience and more precision.
class BidChoice {
public:
    BidChoice(bool is_integral, Ticks patience) : is_integral_(is_integral), patience_(patience) {}

    /// A value strictly between the two, or nothing if no integer is, where one is needed.
    std::optional<Rational> next(const Algebraic& reached, const std::optional<Algebraic>& refuted);
    Ticks patience() const { return patience_; }
    void note_too_hard(const Rational& value) { too_hard_ = value; }

private:
    std::optional<Rational> between(const Algebraic& lower, const Algebraic& upper,
                                    size_t max_bits) const;

    bool is_integral_;
    Ticks patience_;
    std::optional<Algebraic> too_hard_;
    /// Binary places.
    size_t precision_ = 12;
    Integer step_ = 1;
};

}  // namespace nlsat_ext

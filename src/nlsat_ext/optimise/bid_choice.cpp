#include "nlsat_ext/optimise/bid_choice.h"

namespace nlsat_ext {

std::optional<Rational> BidChoice::next(const Algebraic& reached,
                                        const std::optional<Algebraic>& refuted) {
    if (too_hard_ && reached < *too_hard_ && (!refuted || *too_hard_ < *refuted)) {
        if (std::optional<Rational> value = between(reached, *too_hard_, precision_)) {
            return value;
        }
        patience_ = std::min(4 * patience_, unlimited_ticks);
        precision_ += 8;
        step_ = 1;
    }
    too_hard_.reset();
    if (refuted) {
        return between(reached, *refuted, SIZE_MAX);
    }
    const Integer floor = reached.scaled_floor(0);
    const Integer step = std::max(step_, abs(floor));
    step_ = step * 4;
    return Rational(floor + step + 1);
}

/// Near the middle, with few binary places.
std::optional<Rational> BidChoice::between(const Algebraic& lower, const Algebraic& upper,
                                           size_t max_bits) const {
    for (size_t bits = 0; bits <= (is_integral_ ? 0 : max_bits); ++bits) {
        const Integer first = lower.scaled_floor(bits);
        const Integer gap = upper.scaled_floor(bits) - first;
        const Rational middle = Rational::dyadic(first + std::max(gap >> 1, Integer(1)), bits);
        if (middle < upper) {
            return middle;
        }
    }
    return std::nullopt;
}

}  // namespace nlsat_ext

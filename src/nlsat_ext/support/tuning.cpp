#include "nlsat_ext/support/tuning.h"

#include <bit>
#include <cassert>

#include "nlsat_ext/support/hash.h"

namespace nlsat_ext {

uint64_t TuningPicker::pick(uint64_t usual, uint64_t least, uint64_t most) {
    assert(least <= most);
    if (state_ == 0) {
        return usual;
    }
    const auto draw = [&](uint64_t bound) {
        state_ = mix_hash(state_, usual) | 1;
        return (state_ >> 8) % bound;
    };
    if (draw(2) == 0) {
        return usual;
    }
    // Small values reach the rare paths, so each order of magnitude is about as likely.
    const uint64_t spread = most - least;
    return least + (draw(spread + 1) >> draw(std::bit_width(spread) + 1));
}

}  // namespace nlsat_ext

#pragma once

#include <cstdint>

namespace checker {

/// A set of the signs -1, 0 and 1. A comparison with zero is the set of signs that satisfy it.
enum class Signs : uint8_t {
    none = 0,
    negative = 1,
    zero = 2,
    not_positive = 3,
    positive = 4,
    not_zero = 5,
    not_negative = 6,
    any = 7,
};

/// The set with just the sign of this number.
constexpr Signs only(int number) {
    return number < 0 ? Signs::negative : (number == 0 ? Signs::zero : Signs::positive);
}

constexpr bool admits(Signs signs, int number) {
    return (static_cast<unsigned>(signs) & static_cast<unsigned>(only(number))) != 0;
}

constexpr Signs complement(Signs signs) {
    return static_cast<Signs>(7U - static_cast<unsigned>(signs));
}

/// The signs of -x, where x has these.
constexpr Signs mirrored(Signs signs) {
    const bool is_symmetric = admits(signs, -1) == admits(signs, 1);
    return static_cast<Signs>(static_cast<unsigned>(signs) ^ (is_symmetric ? 0U : 5U));
}

}  // namespace checker

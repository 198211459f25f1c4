#pragma once

#include <cassert>
#include <cstdint>

namespace nlsat_ext {

/// A comparison with zero, as the set of signs that satisfy it: one bit each for -1, 0 and 1.
enum class Relation : uint8_t {
    never = 0,
    less = 1,
    equal = 2,
    less_equal = 3,
    greater = 4,
    not_equal = 5,
    greater_equal = 6,
    always = 7,
};

constexpr Relation relation_of(int sign) {
    return static_cast<Relation>(1U << (sign + 1));
}

constexpr bool holds(Relation relation, int sign) {
    return (static_cast<unsigned>(relation) & static_cast<unsigned>(relation_of(sign))) != 0;
}

constexpr Relation operator|(Relation a, Relation b) {
    return static_cast<Relation>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}

constexpr Relation operator&(Relation a, Relation b) {
    return static_cast<Relation>(static_cast<unsigned>(a) & static_cast<unsigned>(b));
}

constexpr Relation negation(Relation relation) {
    return static_cast<Relation>(static_cast<unsigned>(relation) ^ 7U);
}

/// The relation that sign * p satisfies when p satisfies `relation`.
constexpr Relation scaled(Relation relation, int sign) {
    assert(sign != 0);
    if (sign > 0 || holds(relation, -1) == holds(relation, 1)) {
        return relation;
    }
    return static_cast<Relation>(static_cast<unsigned>(relation) ^ 5U);
}

/// As SMT-LIB writes `less`, `equal` or `greater`.
constexpr const char* symbol_of(Relation relation) {
    return relation == Relation::equal ? "=" : (relation == Relation::less ? "<" : ">");
}

}  // namespace nlsat_ext

#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <span>
#include <vector>

namespace nlsat_ext {

/// A numeric variable, which is a real or an integer one.
using NumVar = uint32_t;
inline constexpr NumVar no_var = UINT32_MAX;

struct Power {
    NumVar var;
    uint32_t exponent;

    std::strong_ordering operator<=>(const Power& other) const = default;
};

/// Powers with positive exponents, by increasing variable. Absent variables cost nothing.
using Monomial = std::span<const Power>;

/// Lexicographic order, in which the variable with the lowest number weighs most.
inline std::strong_ordering compare(Monomial a, Monomial b) {
    for (size_t i = 0; i < a.size() && i < b.size(); ++i) {
        if (a[i].var != b[i].var) {
            return b[i].var <=> a[i].var;
        }
        if (a[i].exponent != b[i].exponent) {
            return a[i].exponent <=> b[i].exponent;
        }
    }
    return a.size() <=> b.size();
}

/// Where a variable is, or would be, in an increasing list.
inline size_t position_of(NumVar var, std::span<const NumVar> variables) {
    return std::lower_bound(variables.begin(), variables.end(), var) - variables.begin();
}

inline uint32_t degree_of(Monomial monomial) {
    uint32_t degree = 0;
    for (const Power& power : monomial) {
        degree += power.exponent;
    }
    return degree;
}

inline uint32_t exponent_of(NumVar var, Monomial monomial) {
    for (const Power& power : monomial) {
        if (power.var == var) {
            return power.exponent;
        }
    }
    return 0;
}

/// The divisor divides the dividend. A loop may hand back its last result, to reuse the memory.
inline std::vector<Power> exact_quotient(Monomial dividend, Monomial divisor,
                                         std::vector<Power> quotient = {}) {
    quotient.clear();
    for (const auto& [var, exponent] : dividend) {
        if (const uint32_t left = exponent - exponent_of(var, divisor); left > 0) {
            quotient.push_back({var, left});
        }
    }
    return quotient;
}

}  // namespace nlsat_ext

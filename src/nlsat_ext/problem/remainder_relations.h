#pragma once

#include <functional>

#include "nlsat_ext/problem/comparison.h"

namespace nlsat_ext {

/// Unless the divisor is zero, dividend = divisor * quotient + remainder, with a remainder from
/// zero to below the divisor's magnitude. All variables are integers.
struct Division {
    Polynomial dividend;
    Polynomial divisor;
    NumVar quotient;
    NumVar remainder;
};

/// Unless the divisor is zero, sum = divisor * factor. The sum is a combination of remainders and a
/// constant, so the factor is small.
struct RemainderRelation {
    /// `factor ~ value`
    struct Case {
        Integer value;
        Relation relation;
    };

    Polynomial divisor;
    Polynomial sum;
    Polynomial factor;
    /// The small values, and a ray on each side. So one holds whatever the factor is.
    std::vector<Case> cases{};
};

/// If a combination of dividends is a constant modulo their divisor, so is that of their
/// remainders. Branching on quotients never finds that. This shows each such relation for a divisor
/// that is not constant. They are optional, so it ends quietly after a moment, even within `use`.
void find_remainder_relations(std::span<const Division> divisions, Budget& budget,
                              const std::function<void(const RemainderRelation&)>& use);

}  // namespace nlsat_ext

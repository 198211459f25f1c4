#pragma once

#include <cstdint>
#include <vector>

#include "nlsat_ext/algebraic/algebraic.h"
#include "nlsat_ext/poly/univariate.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// The signs of a polynomial along the real line.
struct SignTable {
    /// The distinct real roots, in increasing order. The zero polynomial has none listed.
    std::vector<Algebraic> roots;
    /// `signs[i]` holds just below `roots[i]`, and the last sign above all roots.
    std::vector<int8_t> signs;

    bool is_nullified() const { return signs.front() == 0; }
};

SignTable isolate_roots(Univariate polynomial, Budget& budget);

/// The place of an irrational number among the real roots of its defining polynomial, from 1.
uint32_t root_index(const Algebraic& value, Budget& budget);

}  // namespace nlsat_ext

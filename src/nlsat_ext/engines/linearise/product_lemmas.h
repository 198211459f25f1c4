#pragma once

#include "nlsat_ext/engines/linearise/abstraction.h"

// Every lemma says that the sign of a product of two linear terms follows from theirs, where that
// product is itself linear in the abstraction.

namespace nlsat_ext {

/// For a product whose left factor has one of these values, it is linear.
void add_case_lemmas(const Abstraction::Product& product, std::span<const Rational> values,
                     Abstraction& abstraction);

/// Adds sign, monotonicity or tangent lemmas that exclude the point, for each of these products
/// whose value is wrong there. Returns whether there is one.
bool refine(std::span<const size_t> products, const Point& point, Abstraction& abstraction);

}  // namespace nlsat_ext

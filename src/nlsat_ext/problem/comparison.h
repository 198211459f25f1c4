#pragma once

#include "nlsat_ext/poly/polynomial.h"
#include "nlsat_ext/problem/relation.h"

namespace nlsat_ext {

/// `polynomial ~ 0`
struct Comparison {
    Polynomial polynomial;
    Relation relation;
};

/// A comparison with the same integer solutions, and often fewer real ones: it is not strict, and
/// its constant is rounded to a multiple of what divides the other coefficients.
Comparison tightened_for_integers(Comparison comparison);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {

/// Whether `modular_resultant` is likely to beat the subresultant chain.
bool suits_evaluation(const Polynomial& a, const Polynomial& b, NumVar var);

/// Collins' method: resultants at many points modulo many primes, up to proven bounds on degrees
/// and coefficients. It takes every monomial within those bounds to be present.
Polynomial modular_resultant(const Polynomial& a, const Polynomial& b, NumVar var, Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/poly/polynomial.h"

// Cheap proofs from images: for each variable in turn, all others get values modulo a prime. An
// image that keeps its degree keeps every factor in that variable. A proof may fail by bad luck.

namespace nlsat_ext {

/// True only if no polynomial of positive degree divides both. Neither is zero.
bool are_surely_coprime(const Polynomial& a, const Polynomial& b, Budget& budget);

/// True only if no factor is repeated. The polynomial is not zero.
bool is_surely_square_free(const Polynomial& polynomial, Budget& budget);

}  // namespace nlsat_ext

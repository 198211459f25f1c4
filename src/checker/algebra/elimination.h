#pragma once

// Resultants and exact division, by FLINT. All polynomials here have integer coefficients.

#include <optional>

#include "checker/algebra/polynomial.h"

namespace checker {

Polynomial resultant(const Polynomial& a, const Polynomial& b, Variable var);
/// The degree in `var` is positive. For degree 1, the result is 1.
Polynomial discriminant(const Polynomial& polynomial, Variable var);

/// The principal subresultant coefficient with this index, up to its sign. The index is below the
/// degree of `a`, and at most that of `b`.
///
/// Wherever the leading coefficient of `a` is not zero, the degree of gcd(a, b) is the least index
/// whose coefficient is not zero. If all are, then `a` divides `b`.
Polynomial principal_subresultant(const Polynomial& a, const Polynomial& b, Variable var,
                                  uint32_t index);

/// Nothing unless the divisor, which is not zero, divides the dividend.
std::optional<Polynomial> exact_quotient(const Polynomial& dividend, const Polynomial& divisor);

}  // namespace checker

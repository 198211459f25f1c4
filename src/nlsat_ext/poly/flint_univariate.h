#pragma once

// Private to poly/: FLINT's headers clash with Z3's.

#include "nlsat_ext/poly/flint_integer.h"
#include "nlsat_ext/poly/univariate.h"

#include <flint/fmpz_poly.h>

namespace nlsat_ext {

/// A read-only FLINT polynomial over the same coefficients.
inline fmpz_poly_struct view(const Univariate& polynomial) {
    fmpz_poly_struct result;
    result.coeffs = polynomial.is_zero() ? nullptr : const_cast<fmpz*>(raw(polynomial[0]));
    result.length = static_cast<slong>(polynomial.coefficients().size());
    result.alloc = result.length;
    return result;
}

/// Moves the coefficients out of `source`, which is then fit only to be cleared.
inline Univariate take(fmpz_poly_struct* source) {
    std::vector<Integer> coefficients(source->length);
    for (slong power = 0; power < source->length; ++power) {
        fmpz_swap(raw(coefficients[power]), source->coeffs + power);
    }
    return Univariate(std::move(coefficients));
}

}  // namespace nlsat_ext

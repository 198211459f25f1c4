#pragma once

#include "nlsat_ext/poly/polynomial.h"
#include "nlsat_ext/support/random.h"

namespace kernels {

/// Has every monomial up to `degree` in each of the first `variables` variables, with non-zero
/// coefficients of up to `bits` bits.
nlsat_ext::Polynomial dense_polynomial(nlsat_ext::NumVar variables, uint32_t degree, size_t bits,
                                       nlsat_ext::Random& random);

/// The Chebyshev polynomial of the first kind, all of whose roots are real.
nlsat_ext::Polynomial chebyshev(uint32_t degree);

/// Mignotte's x^degree - 2(1000x - 1)^2, which has two very close roots.
nlsat_ext::Polynomial mignotte(uint32_t degree);

/// var^degree - radicand
nlsat_ext::Polynomial radical(nlsat_ext::NumVar var, uint32_t degree, int64_t radicand);

}  // namespace kernels

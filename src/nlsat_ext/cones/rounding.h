#pragma once

// From Gram matrices in floating point to exact ones.

#include "nlsat_ext/cones/gram.h"
#include "nlsat_ext/cones/semidefinite.h"

namespace nlsat_ext {

/// Squares whose sum is exactly zero modulo the equations, or none. The matrices are those of the
/// blocks' products times these factors. They nearly solve the equations, and no eigenvalue is
/// below the margin. Each member of a basis is the base of some square.
std::vector<Square> exact_squares(const GramEntries& gram, std::span<const Integer> factors,
                                  const Spectra& spectra, double margin, Budget& budget);

}  // namespace nlsat_ext

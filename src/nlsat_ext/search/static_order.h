#pragma once

#include <vector>

#include "nlsat_ext/problem/problem.h"
#include "nlsat_ext/support/options.h"

namespace nlsat_ext {

/// All numeric variables, in the order of assignment. The heavy ones come first, so that the light
/// ones are eliminated first. A seed other than 0 breaks ties at random.
///
/// `degree` weighs a variable by its degree, then by its occurrences. `brown` weighs it by its
/// degree, the total degree of its terms and their number; `triangular` by its degree, the total
/// degree of its leading coefficients and the sum of its degrees. `coefficient` weighs it by its
/// largest coefficient: integers with small ones go last, as they most often find an integer value.
std::vector<NumVar> static_order(const Problem& problem, Ranking ranking, uint32_t seed);

/// The same for an increasing list of variables, by polynomials that are not constant.
std::vector<NumVar> static_order(std::span<const NumVar> variables, std::span<const Poly> polys,
                                 Ranking ranking, uint32_t seed);

}  // namespace nlsat_ext

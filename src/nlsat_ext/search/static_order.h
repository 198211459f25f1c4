#pragma once

#include <vector>

#include "nlsat_ext/formula/problem.h"

namespace nlsat_ext {

/// All real variables, in the order of assignment: highest degree first, then most occurrences.
/// Variables that are eliminated first are thus those of low degree. A seed other than 0 breaks
/// ties at random.
std::vector<Var> static_order(const Problem& problem, uint32_t seed);

}  // namespace nlsat_ext

#pragma once

#include <vector>

#include "nlsat_ext/problem/model.h"

namespace nlsat_ext {

/// The positions of the clauses, in groups that share no variable. Small groups come first.
std::vector<std::vector<size_t>> independent_groups(const Problem& problem);

}  // namespace nlsat_ext

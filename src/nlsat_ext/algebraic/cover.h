#pragma once

#include <span>
#include <vector>

#include "nlsat_ext/algebraic/interval_set.h"

namespace nlsat_ext {

/// Finds the constraints that justify a gap. Each set is what one constraint allows, and no value
/// of `gap` is allowed by all. Returns, in increasing order, the positions of a subset that still
/// excludes all of `gap` and from which none can be dropped. Earlier sets are preferred.
std::vector<size_t> justify_gap(const IntervalSet& gap, std::span<const IntervalSet> allowed);

}  // namespace nlsat_ext

#pragma once

#include <optional>

#include "nlsat_ext/procedure/advice.h"

namespace nlsat_ext {

/// A variable is *monotone* if all inequalities that tie it to others gain as it grows, or all as
/// it shrinks, within the proven ranges. Then the end of its range is its best value, unless a
/// clause says otherwise. This puts each such variable there, and says nothing about the others.
///
/// Nothing if no variable is monotone and has such an end.
std::optional<Hints> best_corner(const Problem& problem, Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/engines/lazy/theory.h"

namespace nlsat_ext {

/// An equivalent formula without the parts that the rest makes redundant, as far as the search
/// shows that within about `effort`. The formula has no quantifiers.
Formula pruned(const Formula& formula, Ticks effort, const Context& context, PolyCache& polys);

}  // namespace nlsat_ext

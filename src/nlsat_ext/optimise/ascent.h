#pragma once

#include "nlsat_ext/optimise/maximand.h"

namespace nlsat_ext {

/// Climbs from the best model towards a local maximum in floating point, and looks for an exact
/// model near the top. It takes about this many ticks at most. Returns nothing if it finds no
/// better one. The best model satisfies the problem.
std::optional<Model> ascend(const Landscape& landscape, Ticks ticks, const Context& context);

}  // namespace nlsat_ext

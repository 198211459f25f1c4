#pragma once

#include "nlsat_ext/algebraic/point.h"
#include "nlsat_ext/logic/implicant.h"
#include "nlsat_ext/poly/poly_cache.h"

namespace nlsat_ext {

/// A region around a model over which it persists: a formula in the `kept` variables that holds at
/// the point, and implies that the other variables have real values that satisfy the atoms. Those
/// hold at the point.
///
/// Variables of at most `max_degree` go by virtual substitution, and the rest by a cell. For the
/// same atoms there are only finitely many results, whatever the point.
Formula project_model(std::vector<Formula> atoms, std::span<const NumVar> kept, const Point& point,
                      uint32_t max_degree, PolyCache& polys);

}  // namespace nlsat_ext

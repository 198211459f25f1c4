#pragma once

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"

namespace nlsat_ext {

/// An equivalent formula, by Dolzmann and Sturm's deep simplification: each part is read under what
/// the atoms around it say about polynomials that differ from its own only by a constant.
Formula simplified(const Formula& formula, PolyCache& polys);

}  // namespace nlsat_ext

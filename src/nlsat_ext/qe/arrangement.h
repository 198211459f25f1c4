#pragma once

#include "nlsat_ext/engines/cad/decomposition.h"
#include "nlsat_ext/support/options.h"

namespace nlsat_ext {

/// A formula made ready for a decomposition. It need not be prenex: each quantifier gets a variable
/// of its own, which comes after those around it, and quantifiers side by side never share a stack.
struct Arrangement {
    Arrangement(const Formula& source, Ranking ranking, uint32_t seed, PolyCache& polys);

    Formula formula;
    /// Its order starts with the free variables.
    CadInput input;
};

}  // namespace nlsat_ext

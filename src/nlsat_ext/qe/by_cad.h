#pragma once

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

struct CadMethod {
    /// These order the free variables, and those within each block of like quantifiers.
    Ranking ranking;
    uint32_t seed;
    /// Whether cells with a known truth value are lifted too. Their signs may allow a shorter
    /// result.
    bool lifts_all = false;
};

/// An equivalent formula without quantifiers, from the signs of the projection factors on the true
/// and the false cells of the free variables.
Formula eliminate_by_cad(const Formula& formula, const CadMethod& method, PolyCache& polys,
                         Statistics& statistics);

}  // namespace nlsat_ext

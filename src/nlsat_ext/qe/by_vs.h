#pragma once

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

struct VsMethod {
    /// Of the polynomials whose roots are substituted.
    uint32_t max_degree;
    /// If set, decides whether a formula without quantifiers has a solution.
    std::function<bool(const Formula&)> is_satisfiable;
    /// If set, shortens a formula without quantifiers before more of its variables are eliminated.
    std::function<Formula(const Formula&)> shorten;
};

/// An equivalent formula, from the inside out. It keeps the quantifiers whose degree is too high,
/// each around as little as possible.
Formula eliminate_by_vs(const Formula& formula, const VsMethod& method, PolyCache& polys,
                        Statistics& statistics);

}  // namespace nlsat_ext

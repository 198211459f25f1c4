#pragma once

#include <span>

#include "nlsat_ext/formula/procedure.h"
#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"

namespace nlsat_ext {

/// What every check of a conjunction gets beside it.
struct TheoryContext {
    const Context& host;
    PolyCache& polys;
    /// By variable.
    std::span<const Domain> domains;
};

/// Decides whether formulas without quantifiers hold together. A model has a value for every
/// variable, and a core lists positions.
using Theory = std::function<Answer(std::span<const Formula>, const TheoryContext&)>;

/// The search, as a theory.
Answer check_by_search(std::span<const Formula> conjuncts, const TheoryContext& context);

}  // namespace nlsat_ext

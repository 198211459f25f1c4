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

/// A theory that hands what it cannot decide to another, if there is one.
using PartialTheory = Answer (*)(std::span<const Formula>, const TheoryContext&,
                                 const Theory& fallback);

/// Under `engine=auto` the search is the fallback. An engine that runs alone has none.
Theory with_fallback(PartialTheory theory, const Options& options);

/// The answer for the union of two cases.
Answer either_case(const Answer& first, const Answer& second);

/// The search, as a theory.
Answer check_by_search(std::span<const Formula> conjuncts, const TheoryContext& context);

}  // namespace nlsat_ext

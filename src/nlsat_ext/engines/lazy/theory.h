#pragma once

#include <span>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// What every check of a conjunction gets beside it.
struct TheoryContext {
    const Context& host;
    PolyCache& polys;
    /// By variable.
    std::span<const Domain> domains;
};

/// Decides whether formulas without quantifiers hold together. A model has a value for every
/// variable, and a core lists positions. A model with a fractional integer should come with a
/// branching.
using Theory = std::function<Answer(std::span<const Formula>, const TheoryContext&)>;

/// A theory that hands what it cannot decide to another, if there is one.
using PartialTheory = Answer (*)(std::span<const Formula>, const TheoryContext&,
                                 const Theory& fallback);

/// `fallback` may be null.
Theory with_fallback(PartialTheory theory, Theory fallback);

/// The answer for the union of two cases.
Answer either_case(const Answer& first, const Answer& second);

/// Whether the variable is an integer, and its value is not.
bool is_fractional(NumVar var, const Point& point, const TheoryContext& context);

/// Adds to a `sat` the lemma that the variable is at most the floor of its value, or at least the
/// ceiling.
void branch_on(NumVar var, Labels premises, Answer& answer);

/// The positions of all conjuncts.
Labels all_positions(std::span<const Formula> conjuncts);

/// The search, as a theory.
Answer check_by_search(std::span<const Formula> conjuncts, const TheoryContext& context);

}  // namespace nlsat_ext

#pragma once

#include <optional>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"

namespace nlsat_ext {

/// The identities among which a proof is sought. A *template* is an atom with both bound and free
/// variables.
struct MultiplierShape {
    /// If so, a template has the multiplier 0 or 1, and the squares are fixed ones. Templates that
    /// are linear in the free variables then give a linear condition.
    bool is_linear;
    /// How far the degree of an identity exceeds that of its atoms.
    uint32_t extra_degree = 0;
};

/// A formula without quantifiers that implies the given one, whatever values its further variables
/// have. Those are the existential ones, and new ones that are numbered from `dimension` on, which
/// grows.
///
/// "For all x, the premises imply p >= 0" holds if p is a sum of products of the premises and of
/// squares, each with a factor that is not negative: Farkas's lemma, and the theorems of Handelman
/// and Putinar. The factors are the new variables, and the condition compares coefficients.
///
/// Nothing if a universal formula has a quantifier within it, or if the condition would be too
/// large.
std::optional<Formula> sufficient_condition(const Formula& formula, MultiplierShape shape,
                                            size_t& dimension, PolyCache& polys);

}  // namespace nlsat_ext

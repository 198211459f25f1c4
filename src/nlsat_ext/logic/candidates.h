#pragma once

#include <optional>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"

namespace nlsat_ext {

inline constexpr uint32_t quadratic = 2;
inline constexpr const char* degree_too_high =
    "incomplete: virtual substitution needs a degree of at most 2";

/// A test candidate of Weispfenning's: a root of a polynomial of degree at most two, a place an
/// infinitesimal beside it, or an infinite one.
struct Candidate {
    /// Null for an infinite place.
    Poly poly;
    /// The side condition: where the root exists.
    Formula guard = Formula::constant(true);
    /// Which root: the sign of the derivative there. It is 0 for a linear polynomial.
    int slope = 0;
    /// The side of the root, or the sign of infinity.
    int offset = 0;

    bool operator==(const Candidate& other) const = default;
};

struct Candidates {
    std::vector<Candidate> list;
    /// False if an atom has a factor of higher degree.
    bool is_complete = true;
};

/// Coming from the infinity with the sign `start`, the places at which an atom can turn true. If
/// the formula has a solution, that infinity or one of these is one. A root has degree at most
/// `max_degree`.
Candidates entry_points(const Formula& formula, NumVar var, int start, uint32_t max_degree,
                        PolyCache& polys);

/// Where all coefficients in `var` are zero.
Formula nullification(const Poly& poly, NumVar var, PolyCache& polys);

/// How to eliminate one variable from a conjunction.
struct Plan {
    NumVar var = no_var;
    /// If set, the position of an equation. Its roots are the only candidates, unless it is
    /// nullified.
    std::optional<size_t> equation;
    int start = -1;
    bool is_complete = false;
};

/// The plan that promises the smallest result. If no conjunct has one of the variables, its `var`
/// is `no_var` and it is not complete.
Plan best_plan(std::span<const Formula> conjuncts, std::span<const NumVar> variables,
               uint32_t max_degree, PolyCache& polys);

}  // namespace nlsat_ext

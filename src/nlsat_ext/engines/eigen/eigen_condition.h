#pragma once

#include "nlsat_ext/engines/eigen/system.h"

namespace nlsat_ext {

/// Some equations say x v = A v, for a constant matrix A and a vector v of polynomials. So x is an
/// eigenvalue of A, or v is zero. This has the part of A that one entry of v generates.
struct EigenCondition {
    NumVar var;
    /// The minimal polynomial of that part, in `var`.
    Polynomial minimal;
    /// The entry. If it is zero, so is all that it generates.
    Polynomial entry;
    /// The position of an equation that is `rest` plus a power of `var` times the entry.
    size_t source;
    Polynomial rest;
    Positions premises;
};

/// By the greatest fixpoint of Tiwari and Lincoln, after the multilinear transformation.
std::optional<EigenCondition> eigen_condition(std::span<const DerivedEquation> equations,
                                              NumVar var, PolyCache& polys);

}  // namespace nlsat_ext

#pragma once

#include <span>
#include <vector>

#include "nlsat_ext/explain/conditions.h"

namespace nlsat_ext {

/// Constraints that leave `var` no value at the sample.
struct Clash {
    NumVar var = no_var;
    /// Each has a positive degree in `var`, and a leading coefficient that is not zero at the
    /// sample.
    std::vector<Constraint> constraints;
    /// The polynomials of the root atoms in the clash.
    std::vector<Poly> root_polys;

    /// The equation of lowest degree, or null.
    const Constraint* simplest_equation() const;
};

/// Returns a simpler clash that `literals` imply under the conditions that this adds: without
/// factors free of `var`, without vanishing leading terms, and reduced by its equations.
/// The clash comes back empty if the conditions alone contradict the literals.
Clash simplify_clash(std::span<const Literal> literals, NumVar var, const Workspace& workspace,
                     Conditions& conditions);

}  // namespace nlsat_ext

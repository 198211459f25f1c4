#pragma once

#include "nlsat_ext/elementary/links.h"
#include "nlsat_ext/elementary/notation.h"
#include "nlsat_ext/problem/problem.h"

// Exact laws of exp, sin and cos. Each function gives instances that a model breaks.

namespace nlsat_ext {

/// A model of a problem, in which the linked variables need not have their true values.
struct LooseModel {
    const Links& links;
    const Point& point;
    std::span<const Domain> domains;
    /// By variable: false only for a sine or a cosine that no clause has. Those are left alone.
    const std::vector<bool>& is_mentioned;
};

/// Ranges, the unit circle, and signs and tangents at zero.
std::vector<Disjunction> broken_basics(const LooseModel& model, Budget& budget);

/// Special angles, congruence, monotonicity, symmetry, periodicity, and the addition theorems.
std::vector<Disjunction> broken_relations(const LooseModel& model, Budget& budget);

/// The multiple of pi/2 that is nearest to the angle.
Integer nearest_quarter(const Algebraic& angle, Budget& budget);

/// Whether all its variables are mentioned.
bool is_about_the_problem(const Comparison& claim, const LooseModel& model);

}  // namespace nlsat_ext

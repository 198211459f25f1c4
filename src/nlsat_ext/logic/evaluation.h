#pragma once

#include <optional>

#include "nlsat_ext/algebraic/interval_set.h"
#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"

namespace nlsat_ext {

/// The sign, if the factors whose variables are all assigned settle it.
std::optional<int> known_sign(const Poly& poly, Sample& sample, PolyCache& polys);

/// The truth value, if the atoms with a known sign settle it.
std::optional<bool> known_truth(const Formula& formula, Sample& sample, PolyCache& polys);

/// Of a formula without quantifiers.
bool truth_by_signs(const Formula& formula, const std::function<int(const Poly&)>& sign_of);

/// Of a formula without quantifiers. The point has a value for each of its variables.
bool truth_at(const Formula& formula, const Point& point, Budget& budget);

/// The values of `var` that satisfy a formula without quantifiers, given those of the others.
IntervalSet satisfying_values(NumVar var, const Formula& formula, const Point& point,
                              Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include <map>

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"

namespace nlsat_ext {

/// Says that one of these factors is zero.
using Equation = std::vector<Poly>;

/// By bound variable: an equation that each witness satisfies, or for `forall` each counterexample.
/// All its factors have that variable, and none that is bound further in. Two equations in a
/// variable give their resultant to the variables further out.
///
/// No two quantifiers have the same variable.
std::map<NumVar, Equation> equational_constraints(const Formula& formula, PolyCache& polys);

/// Whether the formula can give an equation to a conjunction that it is part of.
bool implies_equation(const Formula& formula);

}  // namespace nlsat_ext

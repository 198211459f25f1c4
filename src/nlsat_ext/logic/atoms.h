#pragma once

#include "nlsat_ext/algebraic/algebraic.h"
#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/problem/atom_table.h"

namespace nlsat_ext {

/// `polynomial ~ 0`, as a constant or as one atom with a primitive polynomial.
Formula plain_comparison(Polynomial polynomial, Relation relation, PolyCache& polys);

/// `polynomial ~ 0`, in square-free atoms. An equation is split into its factors, and squares and
/// sums of even powers become conditions on where they vanish.
Formula factored_comparison(Polynomial polynomial, Relation relation, PolyCache& polys);

/// `var ~ value`, in atoms with integer coefficients.
Formula comparison_with(NumVar var, Relation relation, const Algebraic& value, PolyCache& polys);

/// The literal is of a sign atom, or of a root atom in one variable. The sample only caches roots.
Formula formula_of(Literal literal, const AtomTable& atoms, PolyCache& polys, Sample& sample);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/certify/proof.h"

namespace nlsat_ext {

/// A literal that another one implies, with the step that says so.
using Image = std::pair<Literal, StepId>;

/// What the literal says of the other variables where the equation holds, or nothing if it lacks
/// `var`. The equation has a constant derivative in that, and the literal is no root atom with it.
std::optional<Image> substituted(Literal literal, const Poly& equation, NumVar var, Proof& proof,
                                 Budget& budget);

/// Propagates units, solves the equations among them, and tightens comparisons of integers. It does
/// for a certificate what Z3's steps do before the engine. The result has the same models, but for
/// the variables that are gone.
std::vector<ProvedClause> with_equations_solved(std::vector<ProvedClause> clauses, Proof& proof,
                                                Budget& budget);

}  // namespace nlsat_ext

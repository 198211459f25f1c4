#pragma once

#include "nlsat_ext/certify/proof.h"
#include "nlsat_ext/support/tuning.h"

namespace nlsat_ext {

/// Clauses that follow from the assertions, and that have no model if those have none. They have
/// the definitions that the assertions need, in the directions that are needed, and the congruences
/// of functions with few applications.
std::vector<ProvedClause> clauses_for(std::span<const Literal> assertions, TermGraph& terms,
                                      Proof& proof, const Tuning& tuning, Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/engines/lazy/theory.h"

namespace nlsat_ext {

/// Solves the linear conjuncts over the reals. If that settles nothing, all go to `next`.
Verdict check_linear_part(std::span<const Formula> conjuncts, const TheoryContext& context,
                          const Theory& next);

/// The strategy of Kremer, Corzilius and Ábrahám: branch and bound over linear reasoning, which
/// passes on to virtual substitution, which passes on to CAD.
std::unique_ptr<Procedure> make_branch(const Problem& problem, const Context& context);

/// Their combined strategy: bit-blasting up to four bits comes first.
std::unique_ptr<Procedure> make_blast_branch(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

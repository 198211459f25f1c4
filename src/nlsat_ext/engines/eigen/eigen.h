#pragma once

#include "nlsat_ext/engines/lazy/theory.h"

namespace nlsat_ext {

/// Tiwari and Lincoln's search by eigenvalues. It decides every conjunction whose equations have
/// finitely many complex solutions in its variables. Another branch goes to `fallback`, or without
/// one may stay undecided.
Verdict check_by_eigenvalues(std::span<const Formula> conjuncts, const TheoryContext& context,
                             const Theory& fallback);

/// Under `engine=auto` the search is its fallback.
std::unique_ptr<Procedure> make_eigen(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

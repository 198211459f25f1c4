#pragma once

#include "nlsat_ext/engines/lazy/theory.h"

namespace nlsat_ext {

/// A depth-first search over test candidates. A subproblem whose degree is too high goes to
/// `fallback`, or without one stays undecided.
Verdict check_by_vs(std::span<const Formula> conjuncts, const TheoryContext& context,
                    const Theory& fallback);

std::unique_ptr<Procedure> make_vs(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

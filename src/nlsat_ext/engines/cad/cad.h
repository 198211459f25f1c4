#pragma once

#include "nlsat_ext/engines/lazy/theory.h"

namespace nlsat_ext {

/// Lifts a partial decomposition until a sample satisfies all conjuncts. The core has, for each
/// leaf, a conjunct that is false there.
Verdict check_by_cad(std::span<const Formula> conjuncts, const TheoryContext& context);

std::unique_ptr<Procedure> make_cad(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

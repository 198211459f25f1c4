#pragma once

#include <optional>

#include "nlsat_ext/search/knowledge.h"
#include "nlsat_ext/search/propagator.h"

namespace nlsat_ext {

/// At level 0: gives the propagator the problem's clauses from this position on, and the lemmas
/// that an earlier run has handed over. Returns the origin of a contradiction, if it meets one.
std::optional<Origin> load(size_t first_clause, Knowledge& knowledge, Propagator& propagator,
                           Budget& budget);

/// Saves the facts, lemmas and phases of a run that ends, wherever it was interrupted.
void hand_over(Propagator& propagator, Knowledge& knowledge);

/// Between runs: keeps no more lemmas and cached results than suit the problem's present size.
void forget_surplus(Knowledge& knowledge, const Tuning& tuning);

/// How many lemmas a run keeps at first.
size_t first_lemma_limit(const Problem& problem, const Tuning& tuning);

}  // namespace nlsat_ext

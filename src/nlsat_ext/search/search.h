#pragma once

#include <functional>
#include <memory>
#include <span>

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Constants of the search that are not options. Tests shrink them to reach every path.
struct SearchTuning {
    /// Conflicts between restarts, times the Luby sequence.
    uint64_t restart_unit = 50;
    /// Lemmas kept at first: this many, or a third of the clauses if that is more.
    size_t min_lemma_limit = 1000;
    /// Conflicts after which numeric variables follow the static order, for the sake of
    /// termination.
    uint64_t freeze_after = 10'000'000;
    /// If set, sees each learned clause.
    std::function<void(std::span<const Literal>, const AtomTable&)> on_lemma;
    /// If set, these see the inputs of the kernels, for benchmarks.
    Sample::Observer on_evaluation;
    PolyCache::Observer on_resultant;
};

inline constexpr const char* max_conflicts_reason = "max. conflicts reached";

/// The clause-level search of Wang's "Improving NLSAT for Nonlinear Real Arithmetic", on the
/// calculus of Jovanović and de Moura, with branch and bound for integers. Over the reals it ends
/// with sat or unsat unless a limit throws.
std::unique_ptr<Procedure> make_search(const Problem& problem, const Context& context,
                                       const SearchTuning& tuning = {});

/// The search in its main order, with values near the hints.
std::unique_ptr<Procedure> make_guided_search(const Problem& problem, const Context& context,
                                              Hints hints);

/// Enough for the search to answer an easy problem of this size.
Ticks first_turn(const Problem& problem);

}  // namespace nlsat_ext

#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/procedure/advice.h"
#include "nlsat_ext/search/activity_heap.h"
#include "nlsat_ext/search/problem_image.h"

namespace nlsat_ext {

/// What outlives a run of the search. It stays valid wherever the run is interrupted.
struct Knowledge {
    Knowledge(const Problem& problem, Budget& budget)
        : image(problem), sample(0, budget), polys(problem.store(), budget) {}

    ProblemImage image;
    /// With the last value of each variable, and the roots that were isolated there.
    Sample sample;
    PolyCache polys;
    ActivityHeap activities;
    /// While a run has these two, they are empty. The facts are among the lemmas, without
    /// `is_lemma`.
    std::vector<Clause> lemmas;
    std::vector<bool> phases;
    Advice::Reader reader;
    /// Set while the clauses outside all open scopes contradict each other.
    std::optional<Origin> refutation;
    /// Of the check in progress.
    uint64_t conflicts = 0;
};

}  // namespace nlsat_ext

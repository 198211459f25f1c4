#pragma once

#include "nlsat_ext/search/search.h"
#include "support/limited_budget.h"
#include "support/search_as_backend.h"
#include "support/variants.h"

namespace nlsat_ext::test {

/// Owns what a `Context` refers to. The budget turns a search that never ends into a failure.
struct SolverRun {
    explicit SolverRun(const Settings& settings = {}, uint64_t ticks = 50'000'000)
        : options(options_with(settings)), budget(limited_budget(ticks)) {}

    Context context() { return {options, budget, statistics, Trace(listener, budget), &backend}; }

    /// Makes small problems reach restarts, the deletion of lemmas, the frozen order and new runs,
    /// and has the search check its invariants on the way.
    void make_restless() {
        options.tuning.restart_unit = 1;
        options.tuning.min_lemma_limit = 1;
        options.tuning.freeze_after = 20;
        options.tuning.spare_intake = 0;
        options.tuning.settling_ticks_per_item = 0;
        options.checks_invariants = true;
    }

    Options options;
    Budget budget;
    Statistics statistics;
    SearchAsBackend backend;
    TraceListener* listener = nullptr;
};

}  // namespace nlsat_ext::test

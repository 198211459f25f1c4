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

    Context context() { return {options, budget, statistics, nullptr, &backend}; }

    Options options;
    Budget budget;
    Statistics statistics;
    SearchAsBackend backend;
};

/// Makes small problems reach restarts, the deletion of lemmas and the frozen order.
inline SearchTuning restless_tuning() {
    SearchTuning tuning;
    tuning.restart_unit = 1;
    tuning.min_lemma_limit = 1;
    tuning.freeze_after = 20;
    return tuning;
}

}  // namespace nlsat_ext::test

#pragma once

#include "nlsat_ext/procedure/advice.h"
#include "nlsat_ext/support/options.h"

namespace nlsat_ext {

/// How one run of the search orders its variables. Nothing in it is `automatic`.
struct Strategy {
    Order order;
    Ranking ranking;
    uint32_t seed;
    /// Whether a variable first tries its *target*: its value in the deepest recent sample.
    bool uses_targets = false;
    /// Whether a feasible set without an integer is a conflict at once, or only in a full sample.
    bool branches_early = true;
    Hints hints{};
};

/// The strategy that the options ask for, or else the best guess.
Strategy main_strategy(const Problem& problem, const Options& options);

/// Whether the options leave the order to us.
bool allows_probes(const Options& options);

/// The strategy of a short run beside the main one. Probes are numbered from 0.
Strategy probe_strategy(const Problem& problem, const Options& options, uint32_t probe);

}  // namespace nlsat_ext

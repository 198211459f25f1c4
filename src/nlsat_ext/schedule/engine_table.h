#pragma once

#include <span>

#include "nlsat_ext/procedure/procedure.h"
#include "nlsat_ext/schedule/features.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {

struct EngineSpec {
    Engine engine;
    std::unique_ptr<Procedure> (*make)(const Problem&, const Context&);
    /// Its part of each round, of which the search has `full_share`. With 0 it is left out.
    unsigned (*share)(const Features&);
    uint64_t Statistics::*solved;
};

struct EngineShare {
    const EngineSpec* spec;
    unsigned share;
    /// Whether it takes all the ticks at once. Some engines start again after each turn.
    bool runs_through = false;
};

/// The schedule of `engine=auto`, in the order of each round. The search comes first.
std::span<const EngineSpec> engine_table();

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/schedule/engine_table.h"

namespace nlsat_ext {

/// An engine in a schedule. Each turn gets the same problem and context.
class Entrant {
public:
    explicit Entrant(const EngineShare& engine) : engine_(engine) {}

    const EngineShare& engine() const { return engine_; }
    /// A limit that it reaches gives `unknown`. The turn goes into the log and the counters.
    std::optional<Answer> take_turn(const Problem& problem, const Context& context, Ticks ticks);

private:
    std::optional<Answer> advance(const Problem& problem, const Context& context, Ticks ticks);

    EngineShare engine_;
    /// Made at its first turn.
    std::unique_ptr<Procedure> procedure_;
    Ticks spent_ = 0;
};

}  // namespace nlsat_ext

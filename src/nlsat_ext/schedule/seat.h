#pragma once

#include "nlsat_ext/schedule/entrant.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {

/// An engine that can move from thread to thread between its turns. Reference counts are not
/// atomic, so it shares no number, polynomial or budget with another.
class Seat {
public:
    /// The host's advice reaches all threads.
    Seat(const Problem& problem, const Context& host, const EngineShare& engine, uint32_t seed);

    Ticks spent() const { return budget_.spent(); }
    /// What it has spent, as if it had a full share.
    Ticks standing() const { return spent() / entrant_.engine().share * full_share; }

    /// On any thread. A turn is about a quarter of all before it, and is unwound if `stop` is set.
    std::optional<Answer> take_turn(const std::atomic<bool>& stop);

    // These two are for the host's thread, between turns.

    /// Hands over the counters and the profile.
    void report_to(const Context& host);
    /// The same answer for the host's problem.
    Answer for_host(Answer answer, const Context& host);

private:
    Options options_;
    Budget budget_;
    Statistics statistics_;
    std::optional<Profile> profile_;
    Transformed copy_;
    Context context_;
    Entrant entrant_;
};

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// A procedure whose work comes in attempts. One that overruns its turn is unwound, and the next
/// starts from whatever state that left.
class RepeatedAttempts : public Procedure {
public:
    explicit RepeatedAttempts(Budget& budget) : budget_(budget) {}

    std::optional<Answer> advance(Ticks ticks) final {
        std::optional<Answer> answer;
        const Ticks pause_at = budget_.spent() + ticks;
        budget_.within(2 * ticks, [&] {
            while (!answer && budget_.spent() < pause_at) {
                budget_.spend(16);
                answer = attempt(pause_at - std::min(pause_at, budget_.spent()));
            }
        });
        return answer;
    }

private:
    /// `ticks` is what is left of the turn.
    virtual std::optional<Answer> attempt(Ticks ticks) = 0;

    Budget& budget_;
};

}  // namespace nlsat_ext

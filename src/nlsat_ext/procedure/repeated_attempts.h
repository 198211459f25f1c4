#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// A procedure whose work comes in attempts. One that overruns its turn is unwound, and the next
/// starts from whatever state that left.
class RepeatedAttempts : public Procedure {
public:
    explicit RepeatedAttempts(const Context& context)
        : budget_(context.budget), tuning_(context.options.tuning) {}

    std::optional<Answer> advance(Ticks ticks) final {
        std::optional<Answer> answer;
        const Ticks pause_at = budget_.spent() + ticks;
        granted_ += ticks;
        budget_.within(2 * ticks, [&] {
            while (!answer && budget_.spent() < pause_at) {
                budget_.spend(16);
                answer = attempt(pause_at - std::min(pause_at, budget_.spent()));
            }
        });
        return answer;
    }

protected:
    const Tuning& tuning() const { return tuning_; }

    /// Z3's solvers tell which clauses they have used only if each has an assumption of its own,
    /// which changes their run. So a refutation of labelled clauses is found once more in that way,
    /// aside. `refute` gets the ticks that it may take. If it finds nothing, `coarse` stands.
    template <typename Refute>
    Origin sharpened(Origin coarse, Refute refute) {
        if (!coarse) {
            return coarse;
        }
        const Ticks allowed =
            tuning_.least_sharpening_ticks + 2 * std::min(granted_, budget_.spent());
        std::optional<Origin> sharp;
        budget_.aside([&] { budget_.within(2 * allowed, [&] { sharp = refute(allowed); }); });
        return sharp.value_or(std::move(coarse));
    }

private:
    /// `ticks` is what is left of the turn.
    virtual std::optional<Answer> attempt(Ticks ticks) = 0;

    Budget& budget_;
    const Tuning& tuning_;
    Ticks granted_ = 0;
};

}  // namespace nlsat_ext

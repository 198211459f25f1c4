#pragma once

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// Gives a third of all effort to optional work that cannot be paused. After the work has run out
/// of time, it waits until it can have twice as much.
class Credit {
public:
    /// It starts with `first` ticks, and earns with all that the budget spends from now on.
    Credit(Budget& budget, Ticks first) : budget_(budget), first_(first), start_(budget.spent()) {}

    /// Calls `work(ticks)` if that is due. Both return whether it has ended within those ticks.
    template <typename Work>
    bool offer(Work work) {
        const Ticks before = budget_.spent();
        const Ticks earned = first_ + (before - start_) / 3;
        if (earned <= used_ + least_) {
            return false;
        }
        const Ticks allowed = earned - used_;
        const bool has_ended = work(allowed);
        least_ = has_ended ? 0 : 2 * allowed;
        last_cost_ = budget_.spent() - before;
        used_ += last_cost_;
        return has_ended;
    }

    /// The same for work that is unwound at the end of its ticks.
    template <typename Work>
    bool attempt(Work work) {
        return offer([&](Ticks ticks) { return budget_.within(ticks, work); });
    }

    /// For work that has proved its worth.
    void refund_last() { used_ -= std::exchange(last_cost_, 0); }

private:
    Budget& budget_;
    Ticks first_;
    Ticks start_;
    Ticks used_ = 0;
    Ticks least_ = 0;
    Ticks last_cost_ = 0;
};

}  // namespace nlsat_ext

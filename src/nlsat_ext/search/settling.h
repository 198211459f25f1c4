#pragma once

#include <algorithm>

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// When to settle scopes. To assume a scope costs a little in each check. To settle it costs
/// nothing more, unless it is popped, and then the price of a new run. So the scopes are settled
/// that have stood while assuming cost that price, which is at most twice as dear as the best
/// choice.
class Settling {
public:
    void note_assuming(Ticks ticks) { assuming_ticks_ += ticks; }

    /// For the start of a check, at which so many scopes have stood since the last one. Returns how
    /// many should now be settled, or 0.
    size_t due(size_t standing_scopes, Ticks price) {
        oldest_ = std::min(oldest_, standing_scopes);
        if (assuming_ticks_ < price) {
            return 0;
        }
        assuming_ticks_ = 0;
        return std::exchange(oldest_, SIZE_MAX);
    }

private:
    Ticks assuming_ticks_ = 0;
    size_t oldest_ = SIZE_MAX;
};

}  // namespace nlsat_ext

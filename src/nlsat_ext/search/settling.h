#pragma once

#include <algorithm>

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// When to settle scopes. It is like renting skis: assuming a scope costs a little in each check,
/// and settling it costs a new run if it is popped. So the scopes are settled that have stood while
/// the rent added up to that price, which costs at most twice as much as the best choice would
/// have.
class Settling {
public:
    void pay_rent(Ticks ticks) { rent_ += ticks; }

    /// For the start of a check, at which so many scopes have stood since the last one. Returns how
    /// many should now be settled, or 0.
    size_t due(size_t standing_scopes, Ticks price) {
        oldest_ = std::min(oldest_, standing_scopes);
        if (rent_ < price) {
            return 0;
        }
        rent_ = 0;
        return std::exchange(oldest_, SIZE_MAX);
    }

private:
    Ticks rent_ = 0;
    size_t oldest_ = SIZE_MAX;
};

}  // namespace nlsat_ext

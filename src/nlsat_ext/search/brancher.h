#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/search/activity_heap.h"
#include "nlsat_ext/search/propagator.h"
#include "nlsat_ext/search/strategy.h"

namespace nlsat_ext {

/// Chooses the next variable: by clause-level propagation and VSIDS (Algorithms 5 and 6 of Wang's
/// paper), by VSIDS alone, or in the static order.
class Brancher {
public:
    Brancher(const Problem& problem, const Strategy& strategy, Propagator& propagator);

    /// Nothing once every numeric and every plain Boolean variable has a value.
    std::optional<AnyVar> next();

    /// Notes that a Boolean variable, and so the numeric variables of its atom, are in a conflict.
    void bump(BoolVar var);
    void end_conflict();
    /// Backtracks the propagator, and takes back the variables that this frees.
    void backtrack(Level level);
    /// From now on numeric variables follow the static order. Requires level 0.
    void freeze() { order_ = Order::ranked; }

private:
    enum class Urgency : uint8_t { none, forced, blocked };

    void update_urgencies();
    std::optional<AnyVar> most_urgent(std::vector<NumVar>& candidates, Urgency urgency);
    bool is_decidable(AnyVar variable) const;

    Propagator& propagator_;
    Order order_;
    std::vector<NumVar> static_order_;
    ActivityHeap heap_;
    /// The numeric variables of the conflict in progress.
    VarSet in_conflict_;
    std::vector<Urgency> urgencies_;
    /// These may hold variables whose urgency has changed since.
    std::vector<NumVar> blocked_;
    std::vector<NumVar> forced_;
};

}  // namespace nlsat_ext

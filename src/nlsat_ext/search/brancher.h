#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/search/activity_heap.h"
#include "nlsat_ext/search/propagator.h"
#include "nlsat_ext/search/strategy.h"

namespace nlsat_ext {

/// Chooses the next variable: by clause-level propagation and VSIDS (Algorithms 5 and 6 of Wang's
/// paper), by VSIDS alone, or in the static order.
///
/// It offers only the *active* variables. That is all of them, except during a `Repair`.
class Brancher {
public:
    Brancher(const Strategy& strategy, const Tuning& tuning, Propagator& propagator,
             ActivityHeap& activities);

    /// Takes note of the problem's new variables, and of its clauses from this position on.
    void follow(size_t first_clause);
    /// Starts a check at level 0, with no active variable. `fixed_count` numeric variables will get
    /// their values first, and not from here.
    void begin_check(size_t fixed_count);
    void activate_all();
    /// Returns whether it was inactive.
    bool activate(AnyVar variable);

    /// Nothing once every active numeric and plain Boolean variable has a value.
    std::optional<AnyVar> next();

    /// Notes that a Boolean variable, and so the numeric variables of its atom, are in a conflict.
    void bump(BoolVar var);
    void end_conflict();

    /// Backtracks the propagator, and takes back the variables that this frees.
    void backtrack(Level level);
    /// For the rest of the check, all numeric variables follow the static order.
    void freeze();

private:
    enum class Urgency : uint8_t { none, forced, blocked };

    bool is_active(AnyVar variable) const {
        return variable.index() < is_active_.size() && is_active_[variable.index()];
    }
    std::optional<AnyVar> next_in_static_order() const;
    void update_urgencies();
    std::optional<AnyVar> most_urgent(std::vector<NumVar>& candidates, Urgency urgency);
    bool is_decidable(AnyVar variable) const;

    const Strategy& strategy_;
    const Tuning& tuning_;
    Propagator& propagator_;
    const Problem& problem_;
    Order order_;
    std::vector<NumVar> static_order_;
    size_t fixed_count_ = 0;
    ActivityHeap& heap_;
    std::vector<bool> is_active_;
    /// The numeric variables of the conflict in progress.
    VarSet in_conflict_;
    std::vector<Urgency> urgencies_;
    /// These may hold variables whose urgency has changed since.
    std::vector<NumVar> blocked_;
    std::vector<NumVar> forced_;
};

}  // namespace nlsat_ext

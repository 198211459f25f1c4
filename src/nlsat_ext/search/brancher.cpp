#include "nlsat_ext/search/brancher.h"

#include <algorithm>

#include "nlsat_ext/search/static_order.h"

namespace nlsat_ext {
namespace {

/// A forced value of higher degree would slow all that comes after it, so it can wait.
constexpr uint32_t max_urgent_degree = 2;
/// Far below one bump: occurrences set the order only until conflicts say otherwise.
constexpr double occurrence_activity = 1e-5;

}  // namespace

Brancher::Brancher(const Problem& problem, const Strategy& strategy, Propagator& propagator)
    : propagator_(propagator),
      order_(strategy.order),
      static_order_(static_order(problem, strategy.ranking, strategy.seed)),
      in_conflict_(problem.numeric_count()),
      urgencies_(problem.numeric_count()) {
    for (const std::vector<Literal>& clause : problem.clauses()) {
        for (const Literal literal : clause) {
            if (!problem.atoms().is_atom(literal.var())) {
                heap_.bump(AnyVar::boolean(literal.var()), occurrence_activity);
                continue;
            }
            for (const NumVar var : problem.atoms()[literal.var()].poly.variables()) {
                heap_.bump(AnyVar::numeric(var), occurrence_activity);
            }
        }
    }
    for (BoolVar var = 0; var < problem.atoms().size(); ++var) {
        if (!problem.atoms().is_atom(var)) {
            heap_.insert(AnyVar::boolean(var));
        }
    }
    for (size_t rank = 0; rank < static_order_.size(); ++rank) {
        const AnyVar numeric = AnyVar::numeric(static_order_[rank]);
        // The static order breaks ties.
        heap_.bump(numeric, occurrence_activity / static_cast<double>(rank + 2));
        heap_.insert(numeric);
    }
}

std::optional<AnyVar> Brancher::next() {
    if (order_ == Order::prop_vsids) {
        update_urgencies();
        if (const std::optional<AnyVar> blocked = most_urgent(blocked_, Urgency::blocked)) {
            return blocked;
        }
        if (const std::optional<AnyVar> forced = most_urgent(forced_, Urgency::forced)) {
            return forced;
        }
    }
    // The top stays in the heap: a conflict may come before it has a value.
    for (; !heap_.empty(); heap_.pop()) {
        if (!propagator_.trail().is_assigned(heap_.top()) && is_decidable(heap_.top())) {
            return heap_.top();
        }
    }
    const size_t depth = propagator_.trail().sample().depth();
    if (depth < static_order_.size()) {
        return AnyVar::numeric(static_order_[depth]);
    }
    return std::nullopt;
}

void Brancher::bump(BoolVar var) {
    const AtomTable& atoms = propagator_.atoms();
    if (!atoms.is_atom(var)) {
        heap_.bump(AnyVar::boolean(var));
        return;
    }
    for (const NumVar numeric : atoms[var].poly.variables()) {
        in_conflict_.insert(numeric);
    }
}

void Brancher::end_conflict() {
    while (!in_conflict_.empty()) {
        heap_.bump(AnyVar::numeric(in_conflict_.pop()));
    }
    heap_.decay();
}

void Brancher::backtrack(Level level) {
    for (const AnyVar variable : propagator_.backtrack(level)) {
        if (is_decidable(variable)) {
            heap_.insert(variable);
        }
    }
}

void Brancher::update_urgencies() {
    for (VarSet& changed = propagator_.changed().for_branching; !changed.empty();) {
        const NumVar var = changed.pop();
        Urgency urgency = Urgency::none;
        if (!propagator_.trail().sample().is_assigned(var)) {
            const IntervalSet feasible = propagator_.clause_level_set(var);
            if (feasible.is_empty()) {
                urgency = Urgency::blocked;
            } else if (feasible.is_single_point() &&
                       feasible[0].lower->value.degree_bound() <= max_urgent_degree) {
                urgency = Urgency::forced;
            }
        }
        if (std::exchange(urgencies_[var], urgency) != urgency && urgency != Urgency::none) {
            (urgency == Urgency::blocked ? blocked_ : forced_).push_back(var);
        }
    }
}

std::optional<AnyVar> Brancher::most_urgent(std::vector<NumVar>& candidates, Urgency urgency) {
    // Only the latest few compete, so that a long list costs no more than a short one.
    constexpr size_t max_compared = 32;
    std::optional<AnyVar> most_active;
    size_t compared = 0;
    for (size_t position = candidates.size(); position-- > 0 && compared < max_compared;) {
        const NumVar var = candidates[position];
        if (urgencies_[var] == urgency && propagator_.trail().sample().is_assigned(var)) {
            urgencies_[var] = Urgency::none;
        }
        if (urgencies_[var] != urgency) {
            candidates[position] = candidates.back();
            candidates.pop_back();
            continue;
        }
        ++compared;
        if (!most_active || heap_.activity(AnyVar::numeric(var)) > heap_.activity(*most_active)) {
            most_active = AnyVar::numeric(var);
        }
    }
    return most_active;
}

/// Atoms get their values from stages and evaluation.
bool Brancher::is_decidable(AnyVar variable) const {
    return variable.is_numeric() ? order_ != Order::ranked
                                 : !propagator_.atoms().is_atom(variable.number());
}

}  // namespace nlsat_ext

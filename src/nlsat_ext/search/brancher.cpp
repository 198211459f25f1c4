#include "nlsat_ext/search/brancher.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/search/static_order.h"

namespace nlsat_ext {
namespace {

/// Far below one bump: occurrences set the order only until conflicts say otherwise.
constexpr double occurrence_activity = 1e-5;

}  // namespace

Brancher::Brancher(const Strategy& strategy, const Tuning& tuning, Propagator& propagator,
                   ActivityHeap& activities)
    : strategy_(strategy),
      tuning_(tuning),
      propagator_(propagator),
      problem_(propagator.image().problem()),
      order_(strategy.order),
      heap_(activities) {}

void Brancher::follow(size_t first_clause) {
    const ProblemImage& image = propagator_.image();
    in_conflict_.grow(image.domains().size());
    urgencies_.resize(image.domains().size());
    for (const std::vector<Literal>& clause : std::span(problem_.clauses()).subspan(first_clause)) {
        for (const Literal literal : clause) {
            for_each_variable(image.of(literal), image.atoms(),
                              [&](AnyVar variable) { heap_.bump(variable, occurrence_activity); });
        }
    }
    if (static_order_.empty()) {
        static_order_ = static_order(problem_, strategy_.ranking, strategy_.seed);
        // The static order breaks ties.
        for (size_t rank = 0; rank < static_order_.size(); ++rank) {
            heap_.bump(AnyVar::numeric(static_order_[rank]),
                       occurrence_activity / static_cast<double>(rank + 2));
        }
    }
    while (static_order_.size() < problem_.numeric_count()) {
        static_order_.push_back(static_order_.size());
    }
}

void Brancher::begin_check(size_t fixed_count) {
    assert(propagator_.trail().level() == 0);
    order_ = strategy_.order;
    fixed_count_ = fixed_count;
    heap_.clear();
    is_active_.assign(2 * std::max(propagator_.atoms().size(), urgencies_.size()), false);
    for (std::vector<NumVar>* urgent : {&blocked_, &forced_}) {
        for (; !urgent->empty(); urgent->pop_back()) {
            urgencies_[urgent->back()] = Urgency::none;
        }
    }
}

void Brancher::activate_all() {
    for (BoolVar var = 0; var < problem_.atoms().size(); ++var) {
        if (!problem_.atoms().is_atom(var)) {
            activate(AnyVar::boolean(propagator_.image().of(Literal(var)).var()));
        }
    }
    for (const NumVar var : static_order_) {
        if (var < problem_.numeric_count()) {
            activate(AnyVar::numeric(var));
        }
    }
}

bool Brancher::activate(AnyVar variable) {
    if (is_active(variable)) {
        return false;
    }
    is_active_[variable.index()] = true;
    heap_.insert(variable);
    const NumVar var = variable.number();
    if (variable.is_numeric() && (propagator_.literal_sets().restriction_count(var) > 0 ||
                                  !propagator_.univariate().of(var).empty())) {
        // It may have become urgent while nobody looked.
        propagator_.changed().for_branching.insert(var);
    }
    return true;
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
    return order_ == Order::ranked ? next_in_static_order() : std::nullopt;
}

/// Apart from the fixed ones, the assigned variables come first in that order.
std::optional<AnyVar> Brancher::next_in_static_order() const {
    const Sample& sample = propagator_.trail().sample();
    for (const NumVar var : std::span(static_order_).subspan(sample.depth() - fixed_count_)) {
        if (!sample.is_assigned(var) && var < problem_.numeric_count()) {
            return AnyVar::numeric(var);
        }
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

void Brancher::freeze() {
    assert(propagator_.trail().level() == 0);
    order_ = Order::ranked;
}

void Brancher::update_urgencies() {
    for (VarSet& changed = propagator_.changed().for_branching; !changed.empty();) {
        const NumVar var = changed.pop();
        Urgency urgency = Urgency::none;
        if (is_active(AnyVar::numeric(var)) && !propagator_.trail().sample().is_assigned(var)) {
            const IntervalSet feasible = propagator_.clause_level_set(var);
            if (feasible.is_empty()) {
                urgency = Urgency::blocked;
            } else if (feasible.is_single_point() &&
                       feasible[0].lower->value.degree_bound() <= tuning_.max_urgent_degree) {
                urgency = Urgency::forced;
            }
        }
        if (std::exchange(urgencies_[var], urgency) != urgency && urgency != Urgency::none) {
            (urgency == Urgency::blocked ? blocked_ : forced_).push_back(var);
        }
    }
}

std::optional<AnyVar> Brancher::most_urgent(std::vector<NumVar>& candidates, Urgency urgency) {
    std::optional<AnyVar> most_active;
    size_t compared = 0;
    for (size_t position = candidates.size();
         position-- > 0 && compared < tuning_.max_urgent_compared;) {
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

/// Atoms are never active: they get their values from stages and evaluation.
bool Brancher::is_decidable(AnyVar variable) const {
    return is_active(variable) && (!variable.is_numeric() || order_ != Order::ranked);
}

}  // namespace nlsat_ext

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
      in_conflict_(problem.real_count()),
      urgencies_(problem.real_count()) {
    for (const std::vector<Literal>& clause : problem.clauses()) {
        for (const Literal literal : clause) {
            if (!problem.atoms().is_atom(literal.var())) {
                heap_.bump(Variable::boolean(literal.var()), occurrence_activity);
                continue;
            }
            for (const Var var : problem.atoms()[literal.var()].poly.variables()) {
                heap_.bump(Variable::real(var), occurrence_activity);
            }
        }
    }
    for (BoolVar var = 0; var < problem.atoms().size(); ++var) {
        if (!problem.atoms().is_atom(var)) {
            heap_.insert(Variable::boolean(var));
        }
    }
    for (size_t rank = 0; rank < static_order_.size(); ++rank) {
        const Variable real = Variable::real(static_order_[rank]);
        // The static order breaks ties.
        heap_.bump(real, occurrence_activity / static_cast<double>(rank + 2));
        heap_.insert(real);
    }
}

std::optional<Variable> Brancher::next() {
    if (order_ == Order::prop_vsids) {
        update_urgencies();
        if (const std::optional<Variable> blocked = most_urgent(blocked_, Urgency::blocked)) {
            return blocked;
        }
        if (const std::optional<Variable> fixed = most_urgent(fixed_, Urgency::fixed)) {
            return fixed;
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
        return Variable::real(static_order_[depth]);
    }
    return std::nullopt;
}

void Brancher::bump(BoolVar var) {
    const AtomTable& atoms = propagator_.atoms();
    if (!atoms.is_atom(var)) {
        heap_.bump(Variable::boolean(var));
        return;
    }
    for (const Var real : atoms[var].poly.variables()) {
        in_conflict_.insert(real);
    }
}

void Brancher::end_conflict() {
    while (!in_conflict_.empty()) {
        heap_.bump(Variable::real(in_conflict_.pop()));
    }
    heap_.decay();
}

void Brancher::backtrack(Level level) {
    for (const Variable variable : propagator_.backtrack(level)) {
        if (is_decidable(variable)) {
            heap_.insert(variable);
        }
    }
}

void Brancher::update_urgencies() {
    for (VarSet& changed = propagator_.changed().for_branching; !changed.empty();) {
        const Var var = changed.pop();
        Urgency urgency = Urgency::none;
        if (!propagator_.trail().sample().is_assigned(var)) {
            const IntervalSet feasible = propagator_.clause_level_set(var);
            if (feasible.is_empty()) {
                urgency = Urgency::blocked;
            } else if (feasible.is_single_point() &&
                       feasible[0].lower->value.degree_bound() <= max_urgent_degree) {
                urgency = Urgency::fixed;
            }
        }
        if (std::exchange(urgencies_[var], urgency) != urgency && urgency != Urgency::none) {
            (urgency == Urgency::blocked ? blocked_ : fixed_).push_back(var);
        }
    }
}

std::optional<Variable> Brancher::most_urgent(std::vector<Var>& candidates, Urgency urgency) {
    // Only the latest few compete, so that a long list costs no more than a short one.
    constexpr size_t max_compared = 32;
    std::optional<Variable> most_active;
    size_t compared = 0;
    for (size_t position = candidates.size(); position-- > 0 && compared < max_compared;) {
        const Var var = candidates[position];
        if (urgencies_[var] == urgency && propagator_.trail().sample().is_assigned(var)) {
            urgencies_[var] = Urgency::none;
        }
        if (urgencies_[var] != urgency) {
            candidates[position] = candidates.back();
            candidates.pop_back();
            continue;
        }
        ++compared;
        if (!most_active || heap_.activity(Variable::real(var)) > heap_.activity(*most_active)) {
            most_active = Variable::real(var);
        }
    }
    return most_active;
}

/// Atoms get their values from stages and evaluation.
bool Brancher::is_decidable(Variable variable) const {
    return variable.is_real() ? order_ != Order::fixed
                              : !propagator_.atoms().is_atom(variable.number());
}

}  // namespace nlsat_ext

#include "nlsat_ext/search/atom_evaluator.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/problem/model.h"

namespace nlsat_ext {

AtomEvaluator::AtomEvaluator(const AtomTable& atoms, Trail& trail, Budget& budget)
    : atoms_(atoms), trail_(trail), budget_(budget) {}

void AtomEvaluator::watch(BoolVar atom) {
    std::array<NumVar, 2>& watched = states_[atom].watched;
    if (watched[0] != no_var) {
        return;
    }
    const Sample& sample = trail_.sample();
    const std::vector<NumVar>& variables = atoms_[atom].poly.variables();
    watched.fill(variables.front());
    std::partial_sort_copy(variables.begin(), variables.end(), watched.begin(), watched.end(),
                           [&](NumVar a, NumVar b) {
                               return std::pair(sample.position(a), a) >
                                      std::pair(sample.position(b), b);
                           });
    watchers_[watched[0]].push_back(atom);
    if (watched[1] != watched[0]) {
        watchers_[watched[1]].push_back(atom);
    }
    if (sample.is_assigned(watched[0])) {
        evaluate(atom, watched[0]);
    }
}

void AtomEvaluator::clear_watches() {
    assert(trail_.level() == 0);
    for (std::vector<BoolVar>& watchers : watchers_) {
        for (const BoolVar atom : watchers) {
            states_[atom].watched.fill(no_var);
        }
        watchers.clear();
    }
}

void AtomEvaluator::on_decision(NumVar var, std::vector<Literal>& unit_literals) {
    const Sample& sample = trail_.sample();
    std::vector<BoolVar>& watchers = watchers_[var];
    budget_.spend(watchers.size());
    size_t kept = 0;
    for (const BoolVar atom : watchers) {
        std::array<NumVar, 2>& watched = states_[atom].watched;
        const NumVar other = watched[0] == var ? watched[1] : watched[0];
        if (sample.is_assigned(other)) {
            evaluate(atom, var);
        } else {
            const NumVar replacement = third_variable(atom, other);
            if (replacement != no_var) {
                watched = {other, replacement};
                watchers_[replacement].push_back(atom);
                continue;
            }
            if (trail_.is_assigned(atom)) {
                unit_literals.emplace_back(atom, trail_.is_false(Literal(atom)));
            }
        }
        watchers[kept++] = atom;
    }
    watchers.resize(kept);
}

IntervalSet AtomEvaluator::feasible_set(Literal literal, NumVar var) {
    State& state = states_[literal.var()];
    if (!has_current_set(literal.var(), var)) {
        const Atom& atom = atoms_[literal.var()];
        state.set = nlsat_ext::feasible_set(atom, trail_.sample().roots(atom.poly, var));
        state.set_var = var;
        state.set_time = trail_.sample().now();
    }
    return literal.is_negated() ? state.set.complement() : state.set;
}

void AtomEvaluator::check_invariants() const {
    const Sample& sample = trail_.sample();
    for (BoolVar var = 0; var < states_.size(); ++var) {
        if (!is_watched(var)) {
            continue;
        }
        for (const NumVar watched : states_[var].watched) {
            ensure(std::ranges::count(watchers_[watched], var) == 1, "an atom has lost a watch");
        }
        const Atom& atom = atoms_[var];
        const NumVar latest = sample.latest(atom.poly);
        if (sample.is_assigned(latest) && (!atom.is_root() || atom.root_var == latest)) {
            const Literal literal(var, !is_true_at(atom, sample.point(), budget_));
            ensure(trail_.is_true(literal), "an atom does not have its value at the sample");
        }
    }
}

void AtomEvaluator::evaluate(BoolVar atom, NumVar latest) {
    const Atom& meaning = atoms_[atom];
    // An atom that has a value restricted `latest`, so the two agree. Out of order, a root atom
    // occurs only in lemmas, and ignoring it cannot spoil a model.
    if (trail_.is_assigned(atom) || (meaning.is_root() && meaning.root_var != latest)) {
        return;
    }
    Sample& sample = trail_.sample();
    State& state = states_[atom];
    if (!sample.is_current(meaning.poly, state.truth_time)) {
        if (meaning.is_root() || has_current_set(atom, latest)) {
            state.truth = feasible_set(Literal(atom), latest).contains(sample.point()[latest]);
        } else {
            state.truth = holds(meaning.relation, sample.sign(meaning.poly));
        }
        state.truth_time = sample.now();
    }
    trail_.evaluate(Literal(atom, !state.truth), latest);
}

/// Goes on where the last scan stopped, so that assigning all variables takes linear time.
NumVar AtomEvaluator::third_variable(BoolVar atom, NumVar watched) {
    const std::vector<NumVar>& variables = atoms_[atom].poly.variables();
    uint32_t& position = states_[atom].scanned;
    for (size_t count = 0; count < variables.size(); ++count) {
        position = position == 0 ? variables.size() - 1 : position - 1;
        const NumVar var = variables[position];
        if (var != watched && !trail_.sample().is_assigned(var)) {
            return var;
        }
    }
    return no_var;
}

bool AtomEvaluator::has_current_set(BoolVar atom, NumVar var) const {
    const State& state = states_[atom];
    return state.set_var == var &&
           trail_.sample().is_current(atoms_[atom].poly, state.set_time, var);
}

}  // namespace nlsat_ext

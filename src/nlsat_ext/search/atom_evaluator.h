#pragma once

#include <array>
#include <vector>

#include "nlsat_ext/search/trail.h"

namespace nlsat_ext {

/// Gives atoms their meaning under the sample. Two watched variables an atom tell when one
/// variable is left, and when none is. Results are cached until a value that they used changes.
class AtomEvaluator {
public:
    AtomEvaluator(const AtomTable& atoms, Trail& trail, Budget& budget);

    void grow() {
        states_.resize(atoms_.size());
        watchers_.resize(trail_.sample().point().dimension());
    }

    /// Starts to watch an atom, unless it is watched already, and evaluates it if it can.
    void watch(BoolVar atom);
    bool is_watched(BoolVar atom) const { return states_[atom].watched[0] != no_var; }
    /// At level 0: stops watching all atoms.
    void clear_watches();
    /// Drops what is cached for an atom whose number will be reused.
    void forget(BoolVar atom) { states_[atom] = State(); }

    /// After a decision on `var`: evaluates the atoms that it completes, and appends the true
    /// literals that have one variable left.
    void on_decision(NumVar var, std::vector<Literal>& unit_literals);

    /// The values of `var`, the atom's free variable, that make the literal true.
    IntervalSet feasible_set(Literal literal, NumVar var);

    /// Of a fully propagated trail. See `Trail::check_invariants`.
    void check_invariants() const;

private:
    struct State {
        /// The two latest variables; for an atom of one variable, that one twice.
        std::array<NumVar, 2> watched{no_var, no_var};
        uint32_t scanned = 0;
        bool truth = false;
        NumVar set_var = no_var;
        Sample::Time truth_time = 0;
        Sample::Time set_time = 0;
        IntervalSet set;
    };

    void evaluate(BoolVar atom, NumVar latest);
    /// An unassigned variable other than `watched`, or `no_var`.
    NumVar third_variable(BoolVar atom, NumVar watched);
    bool has_current_set(BoolVar atom, NumVar var) const;

    const AtomTable& atoms_;
    Trail& trail_;
    Budget& budget_;
    std::vector<State> states_;
    /// By numeric variable.
    std::vector<std::vector<BoolVar>> watchers_;
};

}  // namespace nlsat_ext

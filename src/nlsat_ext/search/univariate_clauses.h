#pragma once

#include <vector>

#include "nlsat_ext/search/level_stacks.h"
#include "nlsat_ext/search/var_set.h"

namespace nlsat_ext {

/// Finds, through two watched variables a clause, the clauses that have one numeric variable left
/// and no Boolean one. Clauses with at most one atom are left to unit propagation.
class UnivariateClauses {
public:
    struct Entry {
        Clause* clause;
        /// The level from which the clause is univariate. For a lemma it may predate the entry.
        Level since;
    };

    /// Every variable whose list changes is put into `changed`.
    UnivariateClauses(const AtomTable& atoms, const Trail& trail, Budget& budget,
                      ChangedVariables& changed);

    void grow(size_t numeric_count);

    /// Includes clauses that are satisfied.
    const std::vector<Entry>& of(NumVar var) const { return lists_[var]; }

    /// Whether a clause listed for `var` constrains it now: no literal is true, and `var` is the
    /// free variable of each unassigned one.
    bool constrains(const Clause& clause, NumVar var) const;

    void watch(Clause& clause);
    /// Lists a clause whose literals are all false or have the free variable `var`.
    void list(Clause& clause, NumVar var) { list({&clause, trail_.level()}, var); }
    void on_assignment(AnyVar variable);
    /// Call after the trail has backtracked.
    void backtrack();
    void clear();

    /// Of a fully propagated trail, for a clause that is watched. See `Trail::check_invariants`.
    void check_invariants(const Clause& clause) const;

private:
    void list(const Entry& entry, NumVar var);

    const AtomTable& atoms_;
    const Trail& trail_;
    Budget& budget_;
    ChangedVariables& changed_;
    /// By variable.
    std::vector<std::vector<Clause*>> watchers_;
    LevelStacks<Entry> lists_;
};

}  // namespace nlsat_ext

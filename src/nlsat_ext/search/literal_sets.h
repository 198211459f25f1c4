#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/explain/minimal_clash.h"
#include "nlsat_ext/search/atom_evaluator.h"
#include "nlsat_ext/search/level_stacks.h"
#include "nlsat_ext/search/var_set.h"

namespace nlsat_ext {

/// For each numeric variable, the values that the true literals with only that variable left allow.
/// A literal is first listed, and restricts the set once it is applied.
class LiteralSets {
public:
    /// Every variable whose set changes is put into `changed`.
    LiteralSets(const Trail& trail, AtomEvaluator& evaluator, ChangedVariables& changed);

    void grow(size_t numeric_count) {
        listed_.grow(numeric_count);
        applied_.grow(numeric_count);
    }

    /// Never empty.
    const IntervalSet& feasible(NumVar var) const {
        return applied_[var].empty() ? all_ : applied_[var].back().feasible;
    }

    uint32_t restriction_count(NumVar var) const { return applied_[var].size(); }
    Literal restricting_literal(NumVar var, uint32_t position) const {
        return listed_[var][position];
    }
    std::vector<Restriction> first_restrictions(NumVar var, uint32_t count) const;

    void list(Literal literal, NumVar var) { listed_.push(var, trail_.level(), literal); }
    /// Applies the listed literals in order, up to one that would leave no value, and returns that.
    std::optional<Literal> apply(NumVar var);
    /// Call after the trail has backtracked.
    void backtrack();

    /// See `Trail::check_invariants`.
    void check_invariants(const AtomTable& atoms) const;

private:
    struct Entry {
        Restriction restriction;
        /// What this and all earlier restrictions allow.
        IntervalSet feasible;
    };

    const Trail& trail_;
    AtomEvaluator& evaluator_;
    ChangedVariables& changed_;
    LevelStacks<Literal> listed_;
    /// A prefix of `listed_`.
    LevelStacks<Entry> applied_;
    IntervalSet all_ = IntervalSet::all();
};

}  // namespace nlsat_ext

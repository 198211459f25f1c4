#pragma once

#include <vector>

#include "nlsat_ext/explain/minimal_core.h"
#include "nlsat_ext/search/level_stacks.h"
#include "nlsat_ext/search/var_set.h"

namespace nlsat_ext {

/// For each real variable, the values that the true literals with only that variable left allow.
class LiteralSets {
public:
    /// Every variable whose set changes is put into `changed`.
    LiteralSets(size_t real_count, VarSet& changed) : entries_(real_count), changed_(changed) {}

    /// Never empty.
    const IntervalSet& feasible(Var var) const {
        return entries_[var].empty() ? all_ : entries_[var].back().feasible;
    }

    uint32_t restriction_count(Var var) const { return entries_[var].size(); }
    std::vector<Restriction> first_restrictions(Var var, uint32_t count) const;

    /// Returns false, and changes nothing, if no value would be left.
    bool restrict(Var var, const Restriction& restriction, Level level);
    void backtrack(Level level);

private:
    struct Entry {
        Restriction restriction;
        /// What this and all earlier restrictions allow.
        IntervalSet feasible;
    };

    LevelStacks<Entry> entries_;
    VarSet& changed_;
    IntervalSet all_ = IntervalSet::all();
};

}  // namespace nlsat_ext

#include "nlsat_ext/search/literal_sets.h"

namespace nlsat_ext {

std::vector<Restriction> LiteralSets::first_restrictions(Var var, uint32_t count) const {
    std::vector<Restriction> restrictions;
    restrictions.reserve(count);
    for (uint32_t position = 0; position < count; ++position) {
        restrictions.push_back(entries_[var][position].restriction);
    }
    return restrictions;
}

bool LiteralSets::restrict(Var var, const Restriction& restriction, Level level) {
    if (restriction.allowed.is_all()) {
        return true;
    }
    IntervalSet left = feasible(var);
    if (!left.is_subset_of(restriction.allowed)) {
        left = left.intersect(restriction.allowed);
        if (left.is_empty()) {
            return false;
        }
        changed_.insert(var);
    }
    entries_.push(var, level, {restriction, std::move(left)});
    return true;
}

void LiteralSets::backtrack(Level level) {
    entries_.backtrack(level, [&](Var var, const Entry&) { changed_.insert(var); });
}

}  // namespace nlsat_ext

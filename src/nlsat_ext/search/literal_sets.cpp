#include "nlsat_ext/search/literal_sets.h"

namespace nlsat_ext {

LiteralSets::LiteralSets(const Trail& trail, AtomEvaluator& evaluator, ChangedVariables& changed)
    : trail_(trail),
      evaluator_(evaluator),
      changed_(changed),
      listed_(trail.sample().point().dimension()),
      applied_(trail.sample().point().dimension()) {}

std::vector<Restriction> LiteralSets::first_restrictions(NumVar var, uint32_t count) const {
    std::vector<Restriction> restrictions;
    restrictions.reserve(count);
    for (uint32_t position = 0; position < count; ++position) {
        restrictions.push_back(applied_[var][position].restriction);
    }
    return restrictions;
}

std::optional<Literal> LiteralSets::apply(NumVar var) {
    while (applied_[var].size() < listed_[var].size()) {
        const Literal literal = listed_[var][applied_[var].size()];
        IntervalSet allowed = evaluator_.feasible_set(literal, var);
        IntervalSet left = feasible(var);
        if (!left.is_subset_of(allowed)) {
            left = left.intersect(allowed);
            if (left.is_empty()) {
                return literal;
            }
            changed_.insert(var);
        }
        applied_.push(var, trail_.level(), {{literal, std::move(allowed)}, std::move(left)});
    }
    return std::nullopt;
}

void LiteralSets::backtrack() {
    listed_.backtrack(trail_.level(), [](NumVar, Literal) {});
    applied_.backtrack(trail_.level(), [&](NumVar var, const Entry&) { changed_.insert(var); });
}

}  // namespace nlsat_ext

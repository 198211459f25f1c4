#include "nlsat_ext/search/literal_sets.h"

namespace nlsat_ext {

LiteralSets::LiteralSets(const Trail& trail, AtomEvaluator& evaluator, ChangedVariables& changed)
    : trail_(trail), evaluator_(evaluator), changed_(changed) {}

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

void LiteralSets::check_invariants(const AtomTable& atoms) const {
    const Sample& sample = trail_.sample();
    std::vector<bool> is_listed(atoms.size());
    for (NumVar var = 0; var < sample.point().dimension(); ++var) {
        for (const Literal literal : listed_[var]) {
            ensure(trail_.is_true(literal), "a literal restricts a variable without being true");
            is_listed[literal.var()] = true;
        }
        ensure(!sample.is_assigned(var) || (applied_[var].size() == listed_[var].size() &&
                                            feasible(var).contains(sample.point()[var])),
               "a value is outside its feasible set");
    }
    for (const Literal literal : trail_.literals_from(0)) {
        // One that a feasible set implies would not narrow it.
        const bool must_restrict = atoms.is_atom(literal.var()) &&
                                   trail_.free_variable(atoms[literal.var()]) != no_var &&
                                   trail_.reason(literal.var()).kind != Reason::Kind::feasible_set;
        ensure(!must_restrict || is_listed[literal.var()], "a true literal restricts no variable");
    }
}

void LiteralSets::backtrack() {
    listed_.backtrack(trail_.level(), [](NumVar, Literal) {});
    applied_.backtrack(trail_.level(), [&](NumVar var, const Entry&) { changed_.insert(var); });
}

}  // namespace nlsat_ext

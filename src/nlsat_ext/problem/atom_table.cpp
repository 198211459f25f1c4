#include "nlsat_ext/problem/atom_table.h"

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

BoolVar AtomTable::add_boolean() {
    atoms_.emplace_back();
    return atoms_.size() - 1;
}

Literal AtomTable::sign_literal(const Poly& poly, Relation relation) {
    ensure(!poly->is_constant() && relation != Relation::never && relation != Relation::always,
           "an atom is constant");
    const bool negated = relation == Relation::less_equal || relation == Relation::not_equal ||
                         relation == Relation::greater_equal;
    return Literal(intern({poly, negated ? negation(relation) : relation}), negated);
}

Literal AtomTable::root_literal(NumVar var, Relation relation, const Poly& poly, uint32_t index) {
    return Literal(intern({poly, relation, var, index}));
}

void AtomTable::remove(BoolVar var) {
    numbers_.erase(atoms_[var]);
    atoms_[var] = Atom();
    free_numbers_.push_back(var);
}

BoolVar AtomTable::intern(const Atom& atom) {
    const auto [entry, is_new] = numbers_.try_emplace(atom);
    if (is_new) {
        if (free_numbers_.empty()) {
            free_numbers_.push_back(add_boolean());
        }
        entry->second = free_numbers_.back();
        free_numbers_.pop_back();
        atoms_[entry->second] = atom;
    }
    return entry->second;
}

}  // namespace nlsat_ext

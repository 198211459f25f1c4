#include "nlsat_ext/problem/atom_table.h"

#include <cassert>

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

BoolVar AtomTable::add_boolean() {
    if (free_numbers_.empty()) {
        atoms_.emplace_back();
        return atoms_.size() - 1;
    }
    const BoolVar reused = free_numbers_.back();
    free_numbers_.pop_back();
    return reused;
}

Literal AtomTable::sign_literal(const Poly& poly, Relation relation) {
    ensure(!poly->is_constant() && relation != Relation::never && relation != Relation::always,
           "an atom is constant");
    assert(poly->leading_sign() > 0);
    const bool negated = relation == Relation::less_equal || relation == Relation::not_equal ||
                         relation == Relation::greater_equal;
    return Literal(intern({poly, negated ? negation(relation) : relation}), negated);
}

Literal AtomTable::root_literal(NumVar var, Relation relation, const Poly& poly, uint32_t index) {
    return Literal(intern({poly, relation, var, index}));
}

std::optional<BoolVar> AtomTable::find(const Atom& atom) const {
    const auto known = numbers_.find(atom);
    return known == numbers_.end() ? std::nullopt : std::optional(known->second);
}

void AtomTable::truncate(size_t size) {
    assert(free_numbers_.empty());
    for (; atoms_.size() > size; atoms_.pop_back()) {
        if (atoms_.back().poly) {
            numbers_.erase(atoms_.back());
        }
    }
}

void AtomTable::remove(BoolVar var) {
    if (is_atom(var)) {
        numbers_.erase(atoms_[var]);
    }
    atoms_[var] = Atom();
    free_numbers_.push_back(var);
}

void AtomTable::keep_only(const std::vector<bool>& is_kept) {
    free_numbers_.clear();
    for (BoolVar var = atoms_.size(); var-- > 0;) {
        if (!is_kept[var]) {
            remove(var);
        }
    }
}

BoolVar AtomTable::intern(const Atom& atom) {
    const auto [entry, is_new] = numbers_.try_emplace(atom);
    if (is_new) {
        entry->second = add_boolean();
        atoms_[entry->second] = atom;
    }
    return entry->second;
}

}  // namespace nlsat_ext

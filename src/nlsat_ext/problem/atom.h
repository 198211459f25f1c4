#pragma once

#include "nlsat_ext/algebraic/interval_set.h"
#include "nlsat_ext/algebraic/root_isolation.h"
#include "nlsat_ext/poly/poly_store.h"
#include "nlsat_ext/problem/literal.h"
#include "nlsat_ext/problem/relation.h"
#include "nlsat_ext/support/hash.h"

namespace nlsat_ext {

/// A sign atom `poly ~ 0`, or a root atom `root_var ~ root(poly, root_index)`.
/// A root atom is false where that root does not exist, so its negation is not another root atom.
struct Atom {
    /// Primitive and not constant, with a positive leading sign.
    Poly poly;
    /// `less`, `equal` or `greater`.
    Relation relation = Relation::never;
    NumVar root_var = no_var;
    /// Counts the distinct real roots upward from 1.
    uint32_t root_index = 0;

    bool is_root() const { return root_var != no_var; }
    /// What a literal of this sign atom says about the polynomial.
    Relation relation_in(Literal literal) const {
        return literal.is_negated() ? negation(relation) : relation;
    }
    bool operator==(const Atom& other) const = default;

    size_t hash() const {
        return mix_hash(poly.hash() + root_var, root_index * 8 + static_cast<unsigned>(relation));
    }
};

/// The values at which a polynomial with these signs satisfies the relation.
IntervalSet where_holds(Relation relation, const SignTable& table);

/// The signs that a polynomial with this table takes on the set.
Relation signs_on(const IntervalSet& values, const SignTable& table);

/// The values of one variable that satisfy the atom, from its polynomial's signs in that variable.
/// For a root atom, the variable is `root_var`.
IntervalSet feasible_set(const Atom& atom, const SignTable& table);

}  // namespace nlsat_ext

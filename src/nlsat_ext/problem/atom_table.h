#pragma once

#include <cassert>
#include <optional>
#include <unordered_map>
#include <vector>

#include "nlsat_ext/problem/atom.h"
#include "nlsat_ext/problem/literal.h"

namespace nlsat_ext {

/// The Boolean variables and their meanings. Equal atoms share a variable.
class AtomTable {
public:
    size_t size() const { return atoms_.size(); }
    bool is_atom(BoolVar var) const { return static_cast<bool>(atoms_[var].poly); }
    /// Its `poly` is null unless `is_atom(var)`. Adding a variable invalidates the reference.
    const Atom& operator[](BoolVar var) const {
        assert(var < size());
        return atoms_[var];
    }

    /// A variable without a meaning.
    BoolVar add_boolean();
    /// `poly ~ 0`. The polynomial is as in an `Atom`; the relation is not `never` or `always`.
    Literal sign_literal(const Poly& poly, Relation relation);
    /// `var ~ root(poly, index)`, for `less`, `equal` or `greater`.
    Literal root_literal(NumVar var, Relation relation, const Poly& poly, uint32_t index);
    /// The variable of an atom that comes from another table over the same polynomials.
    BoolVar intern(const Atom& atom);
    /// That variable, if there is one already.
    std::optional<BoolVar> find(const Atom& atom) const;

    /// Keeps only the first variables, in a table from which none was removed.
    void truncate(size_t size);
    /// Frees the number of a variable for reuse.
    void remove(BoolVar var);
    /// Frees all numbers but these.
    void keep_only(const std::vector<bool>& is_kept);

private:
    std::vector<Atom> atoms_;
    std::unordered_map<Atom, BoolVar, MemberHash> numbers_;
    std::vector<BoolVar> free_numbers_;
};

}  // namespace nlsat_ext

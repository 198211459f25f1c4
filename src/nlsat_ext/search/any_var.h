#pragma once

#include <compare>
#include <cstdint>

#include "nlsat_ext/problem/atom_table.h"

namespace nlsat_ext {

/// A Boolean or a numeric variable, where the search treats both alike.
class AnyVar {
public:
    static AnyVar boolean(BoolVar var) { return AnyVar(2 * var); }
    static AnyVar numeric(NumVar var) { return AnyVar(2 * var + 1); }

    bool is_numeric() const { return index_ % 2 == 1; }
    /// The `BoolVar` or the `NumVar`.
    uint32_t number() const { return index_ / 2; }
    /// Dense, for tables indexed by variable.
    uint32_t index() const { return index_; }

    bool operator==(const AnyVar& other) const = default;
    std::strong_ordering operator<=>(const AnyVar& other) const = default;

private:
    explicit AnyVar(uint32_t index) : index_(index) {}

    uint32_t index_;
};

/// Shows the variables that a literal's truth depends on: its atom's, or else its own.
template <typename Visit>
void for_each_variable(Literal literal, const AtomTable& atoms, Visit visit) {
    if (!atoms.is_atom(literal.var())) {
        visit(AnyVar::boolean(literal.var()));
        return;
    }
    for (const NumVar var : atoms[literal.var()].poly.variables()) {
        visit(AnyVar::numeric(var));
    }
}

}  // namespace nlsat_ext

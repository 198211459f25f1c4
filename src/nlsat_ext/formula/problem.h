#pragma once

#include <memory>
#include <vector>

#include "nlsat_ext/formula/atom_table.h"
#include "nlsat_ext/poly/poly_store.h"

namespace nlsat_ext {

/// A conjunction of clauses over Boolean variables, sign atoms, and root atoms of one variable.
class Problem {
public:
    Problem();
    Problem(Problem&&) = default;
    /// Assignment would free the store before the atoms that point into it.
    Problem& operator=(Problem&&) = delete;

    Var add_real() { return real_count_++; }
    Literal add_boolean() { return Literal(atoms_.add_boolean()); }
    Literal constant(bool value) const { return value ? truth_ : ~truth_; }
    /// The literal for `polynomial ~ 0`.
    Literal constraint(Polynomial polynomial, Relation relation);
    /// Repeated and constant literals are dropped, and so is a clause that always holds.
    void add_clause(std::vector<Literal> literals);
    /// Adds a clause for each gap of the set. A set without cuts needs no variable.
    void confine(Var var, const IntervalSet& allowed, Budget& budget);

    size_t real_count() const { return real_count_; }
    const AtomTable& atoms() const { return atoms_; }
    const std::vector<std::vector<Literal>>& clauses() const { return clauses_; }
    /// Procedures intern their own polynomials here, which does not change the problem.
    PolyStore& store() const { return *store_; }

private:
    /// The literal for "the variable is on the given side of the cut".
    Literal beyond(Var var, const Cut& cut, Side side, Budget& budget);

    std::unique_ptr<PolyStore> store_;
    AtomTable atoms_;
    std::vector<std::vector<Literal>> clauses_;
    Var real_count_ = 0;
    /// Stands for `true` while clauses are built, and occurs in none.
    Literal truth_;
};

}  // namespace nlsat_ext

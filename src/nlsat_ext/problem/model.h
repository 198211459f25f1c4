#pragma once

#include <span>
#include <vector>

#include "nlsat_ext/algebraic/point.h"
#include "nlsat_ext/problem/problem.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

struct Model {
    /// A value for every numeric variable.
    Point numbers;
    /// By Boolean variable. Entries for atoms are never read: atoms are evaluated.
    std::vector<bool> booleans;

    /// The Booleans are false.
    static Model all_zero(const Problem& problem);
};

/// These are exact, and independent of every procedure's caches.
bool is_true_at(const Atom& atom, const Point& point, Budget& budget);
bool satisfies(const Model& model, std::span<const Literal> clause, const AtomTable& atoms,
               Budget& budget);
bool satisfies(const Model& model, const Problem& problem, Budget& budget);

/// The values of `var` that satisfy a clause, given those of all other variables.
IntervalSet satisfying_values(NumVar var, const Model& model, std::span<const Literal> clause,
                              const AtomTable& atoms, Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include "tactic/goal.h"

namespace clause_nlsat {

// What decides which of Z3's generic steps suit a goal.

bool has_integers(const goal& source);
bool has_quantifiers(const goal& source);

/// Whether an equation has so many summands that solving it for each would take long.
bool has_long_equation(const goal& source);

struct GoalSize {
    explicit GoalSize(const goal& source);

    /// The highest total degree of a term, if nothing cancels.
    double degree = 0;
    size_t constants = 0;
    /// Those that are whole formulas.
    size_t equations = 0;
};

/// Whether flattening a level at a time could take long.
bool is_deep(const goal& source);

}  // namespace clause_nlsat

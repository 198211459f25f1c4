#pragma once

#include <functional>

#include "ast/ast.h"
#include "nlsat_ext/algebraic/interval_set.h"

namespace clause_nlsat {

/// Whether the formula is more than a clause, and speaks of polynomials in one real constant alone.
/// Such a formula is a set of intervals. Auxiliary Booleans would hide that from the look-ahead.
bool is_nested_univariate(expr* formula, ast_manager& manager);

/// The values that satisfy such a formula, given those that satisfy each of its comparisons.
nlsat_ext::IntervalSet solution_set(
    expr* formula, ast_manager& manager, nlsat_ext::Budget& budget,
    const std::function<nlsat_ext::IntervalSet(expr*)>& solve_comparison);

}  // namespace clause_nlsat

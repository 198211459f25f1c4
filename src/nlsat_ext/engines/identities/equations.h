#pragma once

// Equations as a way to rewrite the other statements.

#include "nlsat_ext/engines/identities/case.h"

namespace nlsat_ext {

/// An equation, read as a polynomial in one of its variables.
struct Pivot {
    Statement equation;
    NumVar var;

    Polynomial leading_coefficient() const { return equation.poly()->coefficients_in(var).back(); }
};

bool is_in_another_equation(const Pivot& pivot, const Statements& statements);

/// Whether solving the linear pivot raises the degree of no other equation.
bool is_definition(const Pivot& pivot, const Case& known);

/// What the statement says of its pseudo-remainder by the equation. `leading` says that the
/// equation's leading coefficient is not zero.
Statement remainder_of(const Statement& statement, const Pivot& pivot, const Statement& leading,
                       Argument& argument);

/// Replaces the other active statements by their remainders. The leading coefficient is known not
/// to be zero. A linear equation is then retired, since its variable is gone.
void reduce_by(const Pivot& pivot, Case& known);

/// Subtracts each equation times its cofactor from an identity, and makes it a premise.
void subtract_multiples(const Statements& equations, std::span<const Polynomial> cofactors,
                        Statements& premises, Summands& summands, Argument& argument);

/// Replaces the statement by a remainder with fewer terms, if an equation gives one.
bool shorten(const Statement& statement, Case& known);

/// Roughly how many more terms the statements have once the variable of a linear pivot is gone.
/// Nothing if one would have too many, or too high a degree.
std::optional<double> growth_by(const Pivot& pivot, const Statements& statements,
                                Argument& argument);

/// The best equation to solve for a variable, where that does not make the statements too large.
/// Its leading coefficient need not be known to differ from zero.
std::optional<Pivot> best_linear_pivot(const Case& known);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/algebraic/number_field.h"
#include "nlsat_ext/engines/eigen/quotient_ring.h"
#include "nlsat_ext/engines/lazy/theory.h"

namespace nlsat_ext {

inline constexpr const char* eigen_condition_fails =
    "incomplete: the eigen-condition fails, and the equations have infinitely many complex "
    "solutions";

/// The values of the equations' variables, in one number field.
using Solution = std::map<NumVar, FieldElement>;

/// The real roots of the representation's polynomial, of low degree first.
std::vector<Algebraic> real_generators(const UnivariateRepresentation& solutions, PolyCache& polys);
Solution solution_at(const Algebraic& generator, const UnivariateRepresentation& solutions,
                     Budget& budget);

/// Checks the side conditions at each real solution, in that solution's number field. The solutions
/// are those of the system's equations.
Verdict check_solutions(const UnivariateRepresentation& solutions, const System& system,
                        const TheoryContext& context);

/// Gives the variables that have no value the simplest ones in turn, for the side conditions.
Verdict completed(Point point, const System& system, const TheoryContext& context);

}  // namespace nlsat_ext

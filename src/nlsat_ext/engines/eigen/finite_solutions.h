#pragma once

#include "nlsat_ext/engines/eigen/quotient_ring.h"
#include "nlsat_ext/engines/lazy/theory.h"

namespace nlsat_ext {

inline constexpr const char* eigen_condition_fails =
    "incomplete: the eigen-condition fails, and the equations have infinitely many complex "
    "solutions";

/// Checks the side conditions at each real solution, in that solution's number field. The solutions
/// are those of the system's equations.
Verdict check_solutions(const UnivariateRepresentation& solutions, const System& system,
                        const TheoryContext& context);

/// Gives the variables that have no value the simplest ones in turn, for the side conditions.
Verdict completed(Point point, const System& system, const TheoryContext& context);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Looks for polynomials x(s) of at most this degree, with x(0) at the start, such that for all
/// large natural numbers s the atoms hold at x(s), and the objective there grows without bound. An
/// integer gets integer coefficients. The atoms hold at the start. It finds none from an irrational
/// start.
bool has_rising_curve(std::span<const Formula> atoms, const Polynomial& objective,
                      const Point& start, std::span<const Domain> domains, uint32_t degree,
                      const Context& context);

}  // namespace nlsat_ext

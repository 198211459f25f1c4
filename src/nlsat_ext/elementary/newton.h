#pragma once

#include <span>

#include "nlsat_ext/elementary/symbol.h"

// Equations in the unknowns of a calculator, which each function takes for zero.

namespace nlsat_ext {

/// Looks for a simple root near the middles of the ranges, and moves only as many unknowns as there
/// are equations. In the result those have narrow ranges, and the others are points.
std::optional<Whereabouts> approach_root(std::span<const Polynomial> equations, Alphabet alphabet,
                                         Whereabouts start, Budget& budget);

/// Whether Krawczyk's test proves that the equations have a common root within the ranges.
bool has_root_within(std::span<const Polynomial> equations, Alphabet alphabet,
                     const Whereabouts& ranges, Budget& budget);

}  // namespace nlsat_ext

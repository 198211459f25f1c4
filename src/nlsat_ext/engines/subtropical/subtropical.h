#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Sturm's subtropical method. It looks far out for a point at which one literal of each clause
/// holds strictly. One equation is allowed: it gets an exact root between points of opposite signs.
/// It never answers `unsat`, and gives up after a number of tries.
std::unique_ptr<Procedure> make_subtropical(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

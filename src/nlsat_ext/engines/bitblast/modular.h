#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Tries to refute the equations over the integers modulo small numbers, and modulo the divisors of
/// the problem's own remainders.
std::unique_ptr<Procedure> make_modular(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

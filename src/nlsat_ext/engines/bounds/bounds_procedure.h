#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Unit and interval propagation, on the atoms as expanded and as decomposed. It refutes the
/// problem, or else leaves the bounds that it derived as advice and answers `unknown`.
std::unique_ptr<Procedure> make_bounds(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

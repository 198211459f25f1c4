#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// The problem with further variables, and atoms that are equivalent to its own but show more to
/// interval arithmetic: the terms as written, and quadratics as sums of squares.
Transformed with_decomposed_atoms(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

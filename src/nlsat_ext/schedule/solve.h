#pragma once

#include "nlsat_ext/formula/procedure.h"

namespace nlsat_ext {

/// Decides a problem with the engine that the options name. A `sat` comes with a model that was
/// checked exactly. A limit or a failed internal check gives `unknown` with the reason; anything
/// else that the budget's monitor throws passes through.
Answer solve(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

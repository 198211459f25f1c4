#pragma once

#include "nlsat_ext/explain/core.h"

namespace nlsat_ext {

/// Explains a lower and an upper bound that are linear in the core's variable and cross, or that
/// touch at a value that a linear disequation excludes. The coefficients may be any polynomials.
/// Returns false, and adds nothing, for any other core.
bool explain_linear_core(const Core& core, const Workspace& workspace, Conditions& conditions);

}  // namespace nlsat_ext

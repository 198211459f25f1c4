#pragma once

#include "nlsat_ext/explain/clash.h"

namespace nlsat_ext {

/// Explains a lower and an upper bound that are linear in the clash's variable and cross, or that
/// touch at a value that a linear disequation excludes. The coefficients may be any polynomials.
/// Returns false, and adds nothing, for any other clash.
bool explain_linear_clash(const Clash& clash, const Workspace& workspace, Conditions& conditions);

}  // namespace nlsat_ext

#pragma once

#include <span>
#include <vector>

#include "nlsat_ext/explain/conditions.h"
#include "nlsat_ext/support/options.h"

namespace nlsat_ext {

/// Generalises a conflict. The literals of `core` leave `var` no value at the sample, where all
/// their other variables are assigned. Returns literals over those other variables, true at the
/// sample, that contradict the core everywhere.
std::vector<Literal> explain(std::span<const Literal> core, Var var, Explain method,
                             const Workspace& workspace);

}  // namespace nlsat_ext

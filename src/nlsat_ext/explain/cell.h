#pragma once

#include "nlsat_ext/explain/core.h"

namespace nlsat_ext {

/// Adds conditions that describe a cylindrical cell around the sample, over all of which the core
/// leaves its variable no value. Variables are projected in the reverse order of assignment.
void explain_by_cell(const Core& core, const Workspace& workspace, Conditions& conditions);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/explain/core.h"

namespace nlsat_ext {

/// Virtual substitution, for a core of degree at most two: the conditions keep each test candidate
/// missing or failing. Returns false, and adds none, for any other core.
bool explain_quadratic_core(const Core& core, const Workspace& workspace, Conditions& conditions);

}  // namespace nlsat_ext

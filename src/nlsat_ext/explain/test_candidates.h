#pragma once

#include "nlsat_ext/explain/clash.h"

namespace nlsat_ext {

/// Virtual substitution, for a clash of degree at most two: the conditions keep each test candidate
/// missing or failing. Returns false, and adds none, for any other clash.
bool explain_quadratic_clash(const Clash& clash, const Workspace& workspace,
                             Conditions& conditions);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/engines/identities/case.h"

namespace nlsat_ext {

/// Cancels positive divisors among the integers: if d f + c >= 0 for a positive d and a constant c
/// below it, then f >= 0. This looks for such a left side in each inequality and each sum of two,
/// modulo the equations. It shows that quotients are unique, and turns divisibility into
/// statements about its witnesses. Returns whether it has added a statement.
bool cancel_divisors(Case& known);

}  // namespace nlsat_ext

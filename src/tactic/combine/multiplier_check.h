#pragma once

#include <memory>

#include "tactic/decide/check.h"

namespace clause_nlsat {

/// A check that can only satisfy. It replaces universal formulas by conditions on multipliers that
/// imply them, in several shapes that take turns. The goal is simplified.
std::unique_ptr<Check> make_multiplier_check(const Task& task);

}  // namespace clause_nlsat

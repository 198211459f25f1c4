#pragma once

#include <memory>

#include "tactic/decide/check.h"

namespace clause_nlsat {

/// Has the engine lead. If the goal has work for Z3's SMT core, that takes turns in leading.
///
/// Unlike the checks that it combines, it never overruns a turn by more than a constant factor of
/// the effort so far.
std::unique_ptr<Check> make_combined_check(const Task& task);

}  // namespace clause_nlsat

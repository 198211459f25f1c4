#pragma once

#include <memory>

#include "tactic/decide/check.h"

namespace clause_nlsat {

/// The check for any goal without proofs. It unfolds recursive definitions ever deeper, and makes a
/// combined check at each depth.
std::unique_ptr<Check> make_whole_check(const Task& task);

}  // namespace clause_nlsat

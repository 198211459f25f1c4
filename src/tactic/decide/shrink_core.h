#pragma once

#include "tactic/decide/decide_goal.h"

namespace clause_nlsat {

/// Eliminating a variable puts its equation into the core of all that mentions it, needed or not.
/// This tries for a while to refute the core's assertions in `source`, as they were before.
/// To satisfy them instead is an internal error.
void shrink_core(goal& refuted, const goal& source, const Job& job);

}  // namespace clause_nlsat

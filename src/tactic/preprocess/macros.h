#pragma once

#include "tactic/goal.h"

namespace clause_nlsat {

/// Replaces each function that a universal formula defines by its definition, which goes to the
/// goal's model converter. The goal calls no recursive function, whose body this would miss.
/// Returns whether there was one.
///
/// Z3's tactic `macro-finder` does the same, but nothing once a script has any `define-fun`.
bool expand_macros(goal& subject);

}  // namespace clause_nlsat

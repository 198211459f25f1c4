#pragma once

#include <span>

#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// Adds lemmas that the model breaks because these terms have the values of others.
///
/// The search likes simple values, so terms that nothing keeps apart all get the same one, and
/// lemmas would part them only one at a time. So this also moves a variable of each term by a
/// different amount. The next check starts from there, and takes back whichever moves break a
/// clause.
void refine_and_spread(const expr_ref_vector& lemmas, std::span<expr* const> terms,
                       Translation& translation, nlsat_ext::Model& model);

}  // namespace clause_nlsat

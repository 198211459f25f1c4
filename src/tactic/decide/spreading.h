#pragma once

#include <span>

#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The search likes simple values, so terms that nothing keeps apart all get the same one, and
/// lemmas would part them only one at a time. This moves a variable of each term by a different
/// amount. The next check starts from there, and takes back whichever moves break a clause.
void spread(std::span<expr* const> terms, Translation& translation, nlsat_ext::Model& model);

}  // namespace clause_nlsat

#pragma once

#include <memory>

#include "tactic/decide/job.h"
#include "tactic/decide/universal.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// Whether all its terms are numbers or formulas, and it has no uninterpreted function.
bool is_arithmetic(quantifier* formula, ast_manager& manager);

/// The claim of an arithmetic `forall`, or the denial of an `exists`, that real arithmetic cannot
/// read. Its objections are instances at a counterexample. Those need not come to an end.
std::unique_ptr<Universal> make_integer_universal(quantifier* formula, Translation& translation,
                                                  const Job& job);

}  // namespace clause_nlsat

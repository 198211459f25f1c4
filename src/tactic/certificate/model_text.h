#pragma once

#include <span>
#include <string>

#include "model/model.h"
#include "nlsat_ext/support/budget.h"

namespace clause_nlsat {

/// The lines of a certificate for `sat`: a `define-fun` for each symbol of the formulas. A function
/// gets its values at just the arguments that it has in them. Throws `nlsat_ext::GiveUp` unless the
/// checker knows all their operators.
std::string model_text(std::span<expr* const> formulas, const model& values,
                       nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

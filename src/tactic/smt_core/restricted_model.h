#pragma once

#include <span>

#include "model/model.h"

namespace clause_nlsat {

/// What a model of Z3's core says about the symbols of these terms. The core's own symbols are
/// written out, and stay only where that is not possible.
model_ref restricted(model& source, std::span<expr* const> terms);

}  // namespace clause_nlsat

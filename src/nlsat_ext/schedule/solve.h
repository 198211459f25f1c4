#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Decides a problem with the engine that the options name. A `sat` comes with a model that was
/// checked exactly, and gives each literal its value, the constant ones too. A limit or a failed
/// internal check gives `unknown` with the reason; anything else that the budget's monitor throws
/// passes through. The caller holds a `StandardRounding`.
Answer solve(const Problem& problem, const Context& context);

/// The reason for `unknown` after a failed internal check.
std::string internal_error(const std::logic_error& fault);

}  // namespace nlsat_ext

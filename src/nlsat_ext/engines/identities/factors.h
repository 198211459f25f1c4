#pragma once

#include "nlsat_ext/engines/identities/case.h"

namespace nlsat_ext {

/// Replaces the statement by one without the factors whose signs are known, or a disequation by
/// those of its factors. Returns whether it did.
bool cancel_factors(const Statement& statement, Case& known);

/// A factor of an equation that has several.
std::optional<Polynomial> factor_of_an_equation(const Case& known);

}  // namespace nlsat_ext

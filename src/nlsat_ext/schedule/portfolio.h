#pragma once

#include <memory>

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// One check from scratch, by the engines that the options name. Groups of clauses that share no
/// variable take turns, so that a hard one hides no other's contradiction. A `sat` comes with a
/// model that was checked exactly, and that gives the constant literals their values too.
std::unique_ptr<Procedure> make_portfolio(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

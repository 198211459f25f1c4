#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// The search on the simplified problem.
std::unique_ptr<Procedure> make_simplified_search(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/formula/procedure.h"

namespace nlsat_ext {

/// The search on the simplified problem. In the schedule it answers `unknown` at once if there is
/// nothing to simplify, as the search on the problem itself runs anyway.
std::unique_ptr<Procedure> make_simplified_search(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

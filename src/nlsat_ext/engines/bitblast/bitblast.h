#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Looks for integer values of ever more bits, for the real variables too. It refutes a problem
/// only once the widths cover proven bounds, and gives up beyond `max_width`.
std::unique_ptr<Procedure> make_bitblast(const Problem& problem, const Context& context,
                                         size_t max_width = SIZE_MAX);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Shares the threads out among the main search, its probes and the other engines, each with a copy
/// of the problem. The first answer stops them all. The calling thread only watches the limits.
std::unique_ptr<Procedure> make_parallel_schedule(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

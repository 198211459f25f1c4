#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Runs the search on the calling thread and deals the other engines out to `threads - 1` more,
/// each with a copy of the problem. A thread without an engine left searches with a seed of its
/// own. The first answer stops them all.
std::unique_ptr<Procedure> make_parallel_schedule(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

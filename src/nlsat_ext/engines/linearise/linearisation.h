#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// A factor with at most this many values is split into cases.
inline constexpr size_t max_cases = 16;

/// Incremental linearisation, after Cimatti and others, over the host's linear arithmetic. A factor
/// with few values is split into cases first. It finds only rational models, and need not end.
std::unique_ptr<Procedure> make_linearisation(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/elementary/laws.h"

namespace nlsat_ext {

/// Polynomial bounds on the functions whose values are farthest from the truth in the model, which
/// breaks each. There is none if all values are right to thousands of bits.
///
/// At zero, and at each multiple of pi/2, the bounds are exact and can settle a tangency. Their
/// degree is at most `max_degree`.
std::vector<Disjunction> broken_bounds(const LooseModel& model, uint32_t max_degree,
                                       Budget& budget);

}  // namespace nlsat_ext

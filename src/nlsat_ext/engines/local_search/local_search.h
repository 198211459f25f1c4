#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Numerical descent and moves between cells, by turns. A short guided search rounds the end of a
/// descent to exact values. It leaves its best points as hints, and never answers `unsat`.
std::unique_ptr<Procedure> make_local_search(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

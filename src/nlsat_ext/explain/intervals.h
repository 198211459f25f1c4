#pragma once

#include <span>

#include "nlsat_ext/intervals/box.h"

namespace nlsat_ext {

/// Those of `optional` that interval propagation needs to refute `given`, or nothing if all of
/// them are not enough. Clears the box.
std::optional<std::vector<Literal>> refute_by_intervals(std::span<const Literal> given,
                                                        std::vector<Literal> optional, Box& box);

}  // namespace nlsat_ext

#pragma once

#include <algorithm>

#include "nlsat_ext/poly/integer.h"

namespace nlsat_ext {

/// The interval (index, index + 1) * 2^exponent, or (lower, upper) / 2^scale.
struct Dyadic {
    Integer index;
    int64_t exponent;

    Integer lower() const { return index << std::max<int64_t>(exponent, 0); }
    Integer upper() const { return (index + 1) << std::max<int64_t>(exponent, 0); }
    size_t scale() const { return std::max<int64_t>(-exponent, 0); }
};

}  // namespace nlsat_ext

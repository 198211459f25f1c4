#pragma once

#include <vector>

#include "nlsat_ext/poly/integer.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// p(x) becomes p(x + 1). The coefficients go from the constant term up.
void shift_by_one(std::vector<Integer>& coefficients, Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/qe/sign_matrix.h"

namespace nlsat_ext {

/// A short formula that holds on the cells `inside` and fails on the cells `outside`. Signs that no
/// cell has are free to go either way. No cell inside resembles one outside.
Formula separating_formula(const SignMatrix& matrix, const CellSet& inside, const CellSet& outside,
                           Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include <vector>

#include "nlsat_ext/algebraic/isolated_root.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// False if the signs of the coefficients alone rule out every non-zero real root.
bool may_have_real_root(const Univariate& polynomial);

/// The real roots, in no particular order, by bisection with Descartes' rule of signs.
/// The polynomial is square-free and has no rational root. `multiple` is that polynomial before
/// its rational roots were divided out; if it is sparse, the bisection uses it instead.
std::vector<IsolatedRoot> isolate_irrational_roots(const Univariate& polynomial,
                                                   const Univariate& multiple, Budget& budget);

}  // namespace nlsat_ext

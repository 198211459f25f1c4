#pragma once

#include "nlsat_ext/formula/problem.h"

namespace nlsat_ext {

/// Unless the divisor is zero, dividend = divisor * quotient + remainder, with a remainder from
/// zero to below the divisor's magnitude. All variables are integers.
struct Division {
    Polynomial dividend;
    Polynomial divisor;
    Var quotient;
    Var remainder;
};

/// If a combination of dividends is a constant modulo their divisor, so is that of their
/// remainders, which is small. This adds the cases of each such combination, since branching on
/// quotients never finds them.
void relate_remainders(std::span<const Division> divisions, Problem& problem, Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include <vector>

#include "nlsat_ext/poly/polynomial.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// With c the divisor's leading coefficient: c^power * dividend = quotient * divisor + remainder.
struct PseudoRemainder {
    Polynomial remainder;
    /// The smallest power that the division steps needed.
    uint32_t power = 0;
};

/// The divisor has a positive degree in `var`.
PseudoRemainder pseudo_remainder(const Polynomial& dividend, const Polynomial& divisor, NumVar var,
                                 Budget& budget);

/// The principal subresultant coefficients psc_0 (the resultant) to psc_(k-1), where k is the
/// smaller degree in `var`, which is positive.
std::vector<Polynomial> principal_subresultants(const Polynomial& a, const Polynomial& b,
                                                NumVar var, Budget& budget);

/// The greatest common divisor times a polynomial free of `var`. Both degrees in it are positive.
Polynomial last_subresultant(const Polynomial& a, const Polynomial& b, NumVar var, Budget& budget);

/// The principal subresultant coefficients of a polynomial and its derivative, each divided by the
/// leading coefficient. The first is the discriminant. The degree is at least 2.
std::vector<Polynomial> subdiscriminants(const Polynomial& polynomial, NumVar var, Budget& budget);

}  // namespace nlsat_ext

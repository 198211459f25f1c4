#pragma once

#include <vector>

#include "nlsat_ext/poly/polynomial.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// A polynomial is a positive number times `sign` times the product of the factors. Each base is
/// primitive, not constant, and has a positive leading sign.
template <typename Base>
struct FactorsOf {
    struct Factor {
        Base base;
        uint32_t multiplicity;
    };

    int sign = 0;
    std::vector<Factor> factors;
};

using Factors = FactorsOf<Polynomial>;

/// The irreducible factors. FLINT cannot be interrupted, so a large polynomial is split only in
/// part: callers may rely on the product, but not on irreducibility.
Factors factor(Polynomial polynomial, Budget& budget);

/// The product of the distinct factors.
Polynomial square_free_part(const Polynomial& polynomial, Budget& budget);

}  // namespace nlsat_ext

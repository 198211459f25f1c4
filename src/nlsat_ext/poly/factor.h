#pragma once

#include <optional>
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
    /// Square-free and pairwise coprime.
    std::vector<Factor> factors;
    /// Whether every base is known to be irreducible.
    bool irreducible = true;
};

using Factors = FactorsOf<Polynomial>;
using UnivariateFactor = FactorsOf<Univariate>::Factor;

/// Finds irreducible factors as far as FLINT, which cannot be interrupted, does so in a moment.
Factors factor(Polynomial polynomial, Budget& budget);

/// One factor for each multiplicity that occurs. The polynomial is primitive and not constant.
std::vector<Factors::Factor> square_free_factors(const Polynomial& polynomial, Budget& budget);
/// The same, but the polynomial need not be primitive.
std::vector<UnivariateFactor> square_free_factors(const Univariate& polynomial, Budget& budget);

/// Nothing if that would take FLINT more than a moment.
std::optional<std::vector<UnivariateFactor>> irreducible_factors(const Univariate& polynomial,
                                                                 Budget& budget);

}  // namespace nlsat_ext

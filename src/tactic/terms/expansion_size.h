#pragma once

#include <vector>

#include "nlsat_ext/poly/polynomial.h"

namespace clause_nlsat {

/// An estimate of a polynomial that is not expanded yet. Reaching a size limit by multiplying takes
/// minutes, and this sees it at once. It assumes that nothing cancels, and else tends to err on
/// the low side.
class ExpansionSize {
public:
    explicit ExpansionSize(const nlsat_ext::Polynomial& polynomial);

    void add(const ExpansionSize& other);
    void multiply(const ExpansionSize& other);
    void raise(double exponent);
    /// Throws `nlsat_ext::GiveUp` if the polynomial would pass a limit.
    void check() const;

private:
    void fit_simplex(const std::vector<double>& heights);
    void cover_variables(const ExpansionSize& other);

    /// A variable of high degree, and that degree.
    nlsat_ext::NumVar steepest_ = nlsat_ext::no_var;
    double degree_ = 0;
    /// The logarithm of the sum of the coefficients' magnitudes.
    double bits_ = 0;
    double terms_ = 0;
    /// The exponents fill about as much as a simplex of this dimension and edge. Edges add up in a
    /// product.
    double dimension_ = 0;
    double edge_ = 0;
    /// All variables lie between these.
    nlsat_ext::NumVar first_ = nlsat_ext::no_var;
    nlsat_ext::NumVar last_ = 0;
};

}  // namespace clause_nlsat

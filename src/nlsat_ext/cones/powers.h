#pragma once

#include <optional>
#include <unordered_map>

#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {

/// A monomial that owns its powers.
using Powers = std::vector<Power>;

Powers product(Monomial a, Monomial b);
/// Nothing unless the divisor divides the dividend.
std::optional<Powers> quotient(Monomial dividend, Monomial divisor);
Polynomial as_polynomial(Monomial monomial);
/// All monomials in these increasing variables whose degree is within the limits.
std::vector<Powers> monomials_in(std::span<const NumVar> variables, uint32_t least_degree,
                                 uint32_t most_degree, Budget& budget);

/// The number of monomials of this degree in so many variables, or more than a double holds
/// exactly.
double count_monomials(double variables, uint32_t degree);

/// Numbers monomials from 0, in the order in which it first sees them.
class MonomialNumbers {
public:
    uint32_t number(Monomial monomial);
    std::optional<uint32_t> find(Monomial monomial) const;
    size_t size() const { return monomials_.size(); }
    const Powers& operator[](size_t number) const { return monomials_[number]; }

private:
    std::vector<Powers> monomials_;
    std::unordered_multimap<size_t, uint32_t> by_hash_;
};

}  // namespace nlsat_ext

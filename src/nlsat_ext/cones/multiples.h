#pragma once

#include "nlsat_ext/cones/span.h"

namespace nlsat_ext {

/// A part of the ideal of some polynomials, its *generators*: their multiples by monomials, up to a
/// degree. It takes only those that can cancel a term of given polynomials, or of another multiple.
class Multiples {
public:
    /// scale * polynomial = rest + the generators, each times its cofactor
    struct Division {
        /// Positive.
        Integer scale;
        Polynomial rest;
        std::vector<Polynomial> cofactors;
    };

    /// No generator is zero. `terms` has the monomials of what is to be divided.
    Multiples(std::span<const Polynomial> generators, MonomialNumbers terms, uint32_t degree,
              Budget& budget);

    Division divide(Polynomial polynomial) const;
    const Span& span() const { return span_; }

private:
    struct Multiple {
        size_t generator;
        Powers cofactor;
    };

    size_t generators_;
    /// By position in the span.
    std::vector<Multiple> multiples_;
    Span span_;
};

/// Numbers the polynomial's monomials.
void add_terms(const Polynomial& polynomial, MonomialNumbers& terms, Budget& budget);

}  // namespace nlsat_ext

#pragma once

// Polynomials on a product of simplices.
//
// A *block* is n + 1 affine functions, its *generators*, that are coordinates for n dimensions.
// Where none is negative, they describe a simplex, which may have vertices at infinity. The number
// 1 is a combination of them, so any polynomial is a form that is homogeneous in each block. Up to
// positive factors, its coefficients are those of Bernstein. If none is positive, then nor is the
// polynomial.

#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {

/// The generators are numbered through all blocks.
using GeneratorBlocks = std::vector<std::vector<Polynomial>>;

/// Two forms in the numbers of the generators, of the same degrees.
struct FormInGenerators {
    /// The generators may have the square of a variable in its place, if the polynomial has only
    /// its even powers.
    FormInGenerators(const Polynomial& polynomial, const GeneratorBlocks& blocks, Budget& budget);

    /// It equals the polynomial times `scale`, which is positive.
    Polynomial form;
    Integer scale = 1;
    /// It equals `unit_scale`, which is positive.
    Polynomial unit{1};
    Integer unit_scale = 1;
};

/// Such a form, laid out for changing the vertices.
class BernsteinForm {
public:
    using Exponents = unsigned __int128;
    struct Term {
        Exponents exponents;
        Integer coefficient;
    };

    /// Throws `GiveUp` if the exponents do not fit.
    BernsteinForm(const Polynomial& form, size_t generators);

    const std::vector<Term>& terms() const { return terms_; }
    uint32_t exponent(const Term& term, size_t generator) const {
        return static_cast<uint32_t>(term.exponents >> (width_ * generator)) & ((1U << width_) - 1);
    }

    /// A vertex is where only its generator is not zero. That of `moved` goes to `own` times itself
    /// plus `other` times that of `fixed`.
    BernsteinForm with_vertex_moved(size_t moved, const Integer& own, size_t fixed,
                                    const Integer& other, Budget& budget) const;

private:
    explicit BernsteinForm(uint32_t width) : width_(width) {}
    Exponents one_of(size_t generator) const { return Exponents{1} << (width_ * generator); }

    uint32_t width_;
    std::vector<Term> terms_;
};

}  // namespace nlsat_ext

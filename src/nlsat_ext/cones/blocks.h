#pragma once

// The shape of a Positivstellensatz identity: products of hypotheses, each times a sum of squares,
// that add up to a multiple of the equations.

#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {

/// Polynomials of which something is known.
struct Hypotheses {
    struct Inequality {
        /// It is not negative.
        Polynomial polynomial;
        bool is_strict;
    };

    std::vector<Inequality> inequalities;
    std::vector<Polynomial> equations;

    uint32_t degree() const;
    std::vector<NumVar> variables() const;
};

/// A product of inequalities, times the squares of linear combinations of a basis. The sum of such
/// squares is a quadratic form in the basis, with a positive semidefinite *Gram matrix*.
struct GramBlock {
    /// The positions of the inequalities.
    std::vector<uint32_t> factors;
    Polynomial product;
    bool is_strict;
    std::vector<Polynomial> basis;
};

/// The coefficient times a product of inequalities times the square of the base.
struct Square {
    std::vector<uint32_t> factors;
    /// Positive.
    Integer coefficient;
    Polynomial base;
};

/// The squares add up to the equations, each times its cofactor. So wherever the hypotheses hold,
/// each square is zero.
struct VanishingSum {
    /// Empty if none was found.
    std::vector<Square> squares{};
    std::vector<Polynomial> cofactors{};
};

/// Which products of the inequalities to take.
struct ProductLimits {
    size_t factors;
    uint32_t degree;
    /// They come by the number of their factors. The last such number is left out if it passes
    /// this.
    size_t count;
    bool may_repeat = true;
    /// Whether each monomial must divide one of the hypotheses.
    bool stays_within_terms = false;
};

/// Each has the basis 1.
std::vector<GramBlock> products_of(const Hypotheses& hypotheses, const ProductLimits& limits,
                                   Budget& budget);

/// The products of distinct inequalities, with the monomials that fill the degree up. Homogeneity
/// and symmetries under changes of sign leave some out, and split the blocks. Empty if the matrices
/// would have more than so many entries.
std::vector<GramBlock> blocks_with_squares(const Hypotheses& hypotheses, uint32_t degree,
                                           size_t most_entries, Budget& budget);

/// The members of a basis, each times its weight.
Polynomial combination(std::span<const Integer> weights, std::span<const Polynomial> basis,
                       Budget& budget);

}  // namespace nlsat_ext

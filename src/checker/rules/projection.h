#pragma once

// What stays the same over a cell.
//
// A *cell* S is a connected analytic manifold of values of some variables, and holds the sample.
// Read a polynomial as one in a further variable x. It is *nullified* where all its coefficients
// are zero. It is *delineable* over S if its degree is constant there, and its real roots are the
// graphs of analytic functions that never meet and keep their multiplicities, or if it is nullified
// throughout. Its signs between those graphs are then the same as over the sample. The *order* of a
// polynomial at a point is the least degree of a term in its Taylor series there, so it is 0
// wherever the polynomial is not zero.
//
// These theorems are all that the cell rule trusts.
//
// (C1) Collins, 1975. A polynomial whose degree and number of distinct complex roots are constant
//      on S is delineable over S.
// (C2) Collins, and Hong, 1990. If f is delineable over S, and the degree of gcd(f, g) is constant
//      there, then g has a constant sign on each graph of f.
// (M1) McCallum, 1998. If f has a constant degree on S and is not nullified, and its
//      discriminant is not the zero polynomial and has a constant order on S, then f is delineable
//      over S, and has a constant order on each of its graphs.
// (M2) McCallum, 1999. If f is delineable over S, and its resultant with g is not the zero
//      polynomial and has a constant order on S, then g has a constant sign on each graph of f.
// (B)  Brown, 2001. If the discriminant is as in (M1), the leading coefficient has a
//      constant sign on S, and f is nowhere nullified, then f has a constant degree on S.
//
// None of them needs a polynomial to be irreducible.

#include "checker/algebra/point.h"

namespace checker {

/// Knows some polynomials that have a constant sign on a cell, and finds what follows. Each answer
/// `true` is proved; `false` only means that no theorem applies. All polynomials have integer
/// coefficients, and their variables, except `var`, have values in the sample.
class Projection {
public:
    explicit Projection(const Point& sample) : sample_(sample) {}

    /// The caller has shown that this primitive polynomial, whose last variable in the cell is
    /// `var`, has a constant sign on the cell.
    void add_invariant(const Polynomial& polynomial, Variable var);

    bool is_delineable(const Polynomial& polynomial, Variable var);
    /// Whether `other` has a constant sign on each graph of `delineable`, which is that. So no root
    /// of `other` meets or leaves such a graph.
    bool stay_apart(const Polynomial& delineable, const Polynomial& other, Variable var);
    /// Whether the polynomial is a product of invariants and of the further factors.
    bool is_product(const Polynomial& polynomial, const std::vector<Polynomial>& further) const;

    /// Without the leading terms that vanish at the sample. Over the cell, a delineable polynomial
    /// equals this.
    Polynomial reductum(const Polynomial& polynomial, Variable var) const;

private:
    struct Invariant {
        Polynomial polynomial;
        Variable var;
        bool is_zero;
        /// Found when it is first needed.
        std::optional<bool> keeps_order{};
    };

    bool keeps_sign(const Polynomial& polynomial) const;
    bool keeps_order(const Polynomial& polynomial);
    bool is_delineable_by_mccallum(const Polynomial& polynomial, Variable var);
    bool is_delineable_by_collins(const Polynomial& polynomial, Variable var) const;
    bool gcd_keeps_degree(const Polynomial& first, const Polynomial& second, Variable var) const;

    const Point& sample_;
    std::vector<Invariant> invariants_;
};

/// Divides by the factor as often as that is exact, and returns whether it was at all. The
/// polynomial is not zero, and the factor is primitive and not constant.
bool divide_out(Polynomial& polynomial, const Polynomial& factor);

}  // namespace checker

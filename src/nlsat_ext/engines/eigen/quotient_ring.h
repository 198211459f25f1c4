#pragma once

#include <map>
#include <variant>

#include "nlsat_ext/engines/eigen/groebner.h"
#include "nlsat_ext/engines/eigen/rational_matrix.h"

namespace nlsat_ext {

/// Rouillier's rational univariate representation. The solutions correspond to the roots of one
/// polynomial, and the real ones to its real roots. All polynomials are in variable 0.
struct UnivariateRepresentation {
    Univariate polynomial;
    /// At a root, each variable is its numerator over the denominator.
    std::map<NumVar, Polynomial> numerators;
    Polynomial denominator;
};

/// The polynomials modulo equations with finitely many complex solutions. By Stickelberger's
/// theorem the eigenvalues of the multiplication by p are the values of p at the solutions.
class QuotientRing {
public:
    /// The basis is complete, and bounds each of these variables.
    QuotientRing(GroebnerBasis& basis, std::vector<NumVar> variables, Budget& budget);

    /// Tries linear forms, from this variable on, until one tells the solutions apart. Almost every
    /// form does, unless a solution is multiple. Then the result is polynomials that vanish at all
    /// solutions, and with which none is multiple (Seidenberg's lemma).
    std::variant<UnivariateRepresentation, std::vector<Polynomial>> represent(NumVar first,
                                                                              uint32_t seed);

    // Its two steps.
    /// Nothing if a solution is multiple, or the polynomial has the same value at two.
    std::optional<UnivariateRepresentation> represented_by(const Polynomial& separating);
    /// Empty if no solution is multiple.
    std::vector<Polynomial> missing_from_radical();

private:
    struct Standard {
        GradedMonomials::Id monomial;
        /// It is an earlier one times a variable.
        size_t parent;
        NumVar factor;
    };

    void list_standard_monomials();
    RationalMatrix multiplication_by(const Polynomial& polynomial);
    RationalVector trace_form();
    std::vector<RationalVector> powers_of(const RationalMatrix& multiplication) const;
    std::vector<Rational> traces(const RationalVector& form,
                                 std::span<const RationalVector> elements) const;
    RationalVector characteristic_polynomial(std::span<const RationalVector> powers) const;
    Polynomial polynomial_of(const RationalVector& element);

    GroebnerBasis& basis_;
    std::vector<NumVar> variables_;
    Budget& budget_;
    /// A basis of the ring, from 1.
    std::vector<Standard> standard_;
    std::unordered_map<GradedMonomials::Id, size_t> positions_;
    std::map<NumVar, RationalMatrix> multiplications_;
    RationalVector trace_;
};

}  // namespace nlsat_ext

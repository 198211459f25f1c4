#pragma once

#include <memory>
#include <optional>

#include "checker/algebra/libraries.h"
#include "checker/algebra/polynomial.h"

namespace checker {

/// A real algebraic number. Calcium holds it as its minimal polynomial with an enclosure, and
/// compares and computes exactly.
class Algebraic {
public:
    explicit Algebraic(const Rational& value);

    /// The distinct real roots, in increasing order, of a polynomial in at most one variable that
    /// is not zero.
    static std::vector<Algebraic> roots_of(const Polynomial& polynomial);

    /// Nothing for an irrational number.
    std::optional<Rational> rational() const;
    /// Primitive, with a positive leading coefficient.
    Polynomial minimal_polynomial(Variable var) const;
    /// A polynomial in `var` whose value at the generator is this number. Nothing if none is found.
    std::optional<Polynomial> in_terms_of(const Algebraic& generator, Variable var) const;
    /// With about so many correct bits.
    void enclose(Ball& ball, slong precision) const;
    Rational floor() const;
    /// Of a number that is not zero.
    Algebraic inverse() const;
    /// The positive root of this degree, of a positive number.
    Algebraic root(uint32_t degree) const;

    friend std::strong_ordering operator<=>(const Algebraic& a, const Algebraic& b);
    friend bool operator==(const Algebraic& a, const Algebraic& b);

private:
    Algebraic();
    slong degree() const { return qqbar_degree(number_.get()); }

    std::shared_ptr<qqbar_struct> number_;
};

/// A rational number strictly between the two, of which the first is the smaller.
Rational between(const Algebraic& lower, const Algebraic& upper);

}  // namespace checker

#pragma once

#include <functional>

#include "nlsat_ext/algebraic/point.h"

namespace nlsat_ext {

/// A quotient of two polynomials in variable 0, at an algebraic number. Numbers with one generator
/// are added and multiplied as polynomials, so the degree of a sum is not the product of their
/// degrees.
struct FieldElement {
    Algebraic generator;
    Polynomial numerator;
    /// Not zero at the generator.
    Polynomial denominator;

    /// The same number, in polynomials of a lower degree than the generator's.
    FieldElement reduced(Budget& budget) const;
    int sign(Budget& budget) const;
    /// The same number by its own polynomial. It remembers this element.
    Algebraic value(Budget& budget) const;
    /// The same at far less cost, from the value of the same quotient at a conjugate generator.
    Algebraic value_beside(const Algebraic& conjugate, Budget& budget) const;
};

/// The value of a polynomial that is not constant, for elements with one generator.
FieldElement value_in_field(const Polynomial& polynomial,
                            const std::function<const FieldElement&(NumVar)>& element_of,
                            Budget& budget);

/// The value of a polynomial that is not constant, if the values of its variables remember elements
/// of one field.
std::optional<FieldElement> value_in_one_field(const Polynomial& polynomial, const Point& point,
                                               Budget& budget);

}  // namespace nlsat_ext

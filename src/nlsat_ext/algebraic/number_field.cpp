#include "nlsat_ext/algebraic/number_field.h"

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/poly/gcd.h"
#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {
namespace {

Point at_generator(const FieldElement& element) {
    Point point(1);
    point.set(0, element.generator);
    return point;
}

Algebraic remembering(Algebraic value, const FieldElement& element) {
    if (!value.is_rational()) {
        value.remember(std::make_shared<FieldElement>(element));
    }
    return value;
}

}  // namespace

FieldElement FieldElement::reduced(Budget& budget) const {
    const Polynomial modulus = generator.is_rational()
                                   ? difference_from(0, generator.rational())
                                   : Polynomial(generator.defining_polynomial(), 0);
    // As the coefficients of one polynomial, both get the same scale.
    Polynomial both =
        pseudo_remainder(numerator + Polynomial::variable(1) * denominator, modulus, 0, budget)
            .remainder;
    both.make_primitive(budget);
    std::vector<Polynomial> parts = both.coefficients_in(1);
    return {generator, std::move(parts.at(0)), std::move(parts.at(1))};
}

int FieldElement::sign(Budget& budget) const {
    const Point point = at_generator(*this);
    return sign_at(numerator, point, budget) * sign_at(denominator, point, budget);
}

Algebraic FieldElement::value(Budget& budget) const {
    const Polynomial equation = Polynomial::variable(1) * denominator - numerator;
    return remembering(roots_at(equation, 1, at_generator(*this), budget).roots.at(0), *this);
}

/// Conjugates satisfy the same rational equations, so the value is a root of the other's
/// polynomial.
Algebraic FieldElement::value_beside(const Algebraic& conjugate, Budget& budget) const {
    if (conjugate.is_rational()) {
        return conjugate;
    }
    const std::vector<Algebraic> roots =
        isolate_roots(conjugate.defining_polynomial(), budget).roots;
    size_t first = 0;
    for (size_t last = roots.size() - 1; first < last;) {
        const size_t middle = (first + last) / 2;
        const Rational cut = simple_between(roots[middle], roots[middle + 1]);
        const FieldElement excess{
            generator, numerator * cut.denominator() - denominator * cut.numerator(), denominator};
        if (excess.sign(budget) < 0) {
            last = middle;
        } else {
            first = middle + 1;
        }
    }
    return remembering(roots[first], *this);
}

FieldElement value_in_field(const Polynomial& polynomial,
                            const std::function<const FieldElement&(NumVar)>& element_of,
                            Budget& budget) {
    const std::vector<NumVar> variables = polynomial.variables();
    Polynomial common = element_of(variables.front()).denominator;
    for (const NumVar var : variables) {
        const Polynomial& own = element_of(var).denominator;
        if (own != common) {
            common =
                multiply(common, exact_quotient(own, gcd(common, own, budget), budget), budget);
        }
    }
    std::vector<Polynomial> numerators;
    for (const NumVar var : variables) {
        const FieldElement& element = element_of(var);
        numerators.push_back(multiply(element.numerator,
                                      exact_quotient(common, element.denominator, budget), budget));
    }
    // The terms of each degree share a power of the denominator.
    std::vector<Polynomial> by_degree(polynomial.total_degree() + 1);
    for (size_t term = 0; term < polynomial.size(); ++term) {
        Polynomial product(polynomial.coefficient(term));
        for (const Power& power : polynomial.monomial(term)) {
            const Polynomial& base = numerators[position_of(power.var, variables)];
            product = multiply(product, pow(base, power.exponent, budget), budget);
        }
        const uint32_t degree = degree_of(polynomial.monomial(term));
        by_degree[degree] = by_degree[degree] + product;
    }
    Polynomial sum;
    for (const Polynomial& part : by_degree) {
        sum = multiply(sum, common, budget) + part;
    }
    return {element_of(variables.front()).generator, std::move(sum),
            pow(common, polynomial.total_degree(), budget)};
}

std::optional<FieldElement> value_in_one_field(const Polynomial& polynomial, const Point& point,
                                               Budget& budget) {
    const std::vector<NumVar> variables = polynomial.variables();
    for (const NumVar var : variables) {
        const FieldElement* element = point[var].field_element();
        if (element == nullptr ||
            element->generator != point[variables.front()].field_element()->generator) {
            return std::nullopt;
        }
    }
    const auto element_of = [&](NumVar var) -> const FieldElement& {
        return *point[var].field_element();
    };
    return variables.empty() ? std::nullopt
                             : std::optional(value_in_field(polynomial, element_of, budget));
}

}  // namespace nlsat_ext

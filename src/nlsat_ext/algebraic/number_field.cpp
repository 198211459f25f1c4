#include "nlsat_ext/algebraic/number_field.h"

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/poly/gcd.h"
#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {
namespace {

Point at_generator(const FieldElement& element) {
    Point point(1);
    point.set(0, element.generator);
    return point;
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
    Algebraic root = roots_at(equation, 1, at_generator(*this), budget).roots.at(0);
    if (!root.is_rational()) {
        root.remember(std::make_shared<FieldElement>(*this));
    }
    return root;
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

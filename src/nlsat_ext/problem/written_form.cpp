#include "nlsat_ext/problem/written_form.h"

namespace nlsat_ext {
namespace {

/// Each square takes a pass over the whole polynomial.
constexpr size_t max_squared_variables = 64;
constexpr size_t max_squared_bits = 256;

}  // namespace

bool may_complete_squares(const Atom& atom) {
    return atom.poly && !atom.is_root() && atom.poly.total_degree() == 2 &&
           atom.poly.variables().size() > 1 &&
           atom.poly.variables().size() <= max_squared_variables;
}

// The order of variables may change, so the terms are multiplied out anew.
Polynomial with_subterms(const Polynomial& polynomial, const std::vector<NumVar>& subterms) {
    TermSum sum;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        Polynomial product(polynomial.coefficient(term));
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            const bool is_subterm = var >= WrittenForm::first_subterm;
            product = product *
                      Polynomial::variable(
                          is_subterm ? subterms[var - WrittenForm::first_subterm] : var, exponent);
        }
        sum.add(product, 1);
    }
    return std::move(sum).total();
}

// With p = a x^2 + b x + c and t = 2a x + b, 4a p is t^2 - b^2 + 4ac.
WrittenForm completed_squares(const Atom& atom, Budget& budget) {
    assert(may_complete_squares(atom));
    WrittenForm form{{}, {*atom.poly, atom.relation}};
    auto& [polynomial, relation] = form.comparison;
    for (const NumVar var : atom.poly.variables()) {
        budget.spend(8 * polynomial.copy_ticks());
        const std::vector<Polynomial> parts = polynomial.coefficients_in(var);
        if (parts.size() != 3 || parts[1].is_zero() ||
            polynomial.coefficient_bits() > max_squared_bits) {
            continue;
        }
        const Integer& a = parts[2].coefficient(0);
        const Polynomial square =
            Polynomial::variable(WrittenForm::first_subterm + form.subterms.size(), 2);
        form.subterms.push_back(Polynomial::variable(var) * (a * 2) + parts[1]);
        polynomial = square - multiply(parts[1], parts[1], budget) + parts[0] * (a * 4);
        relation = scaled(relation, a.sign() * polynomial.make_primitive());
    }
    return form;
}

}  // namespace nlsat_ext

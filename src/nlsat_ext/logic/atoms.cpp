#include "nlsat_ext/logic/atoms.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/algebraic/simple_value.h"

namespace nlsat_ext {
namespace {

bool is_sum_of_even_powers(const Polynomial& polynomial) {
    for (size_t term = 0; term < polynomial.size(); ++term) {
        const Monomial monomial = polynomial.monomial(term);
        if (polynomial.coefficient(term).sign() < 0 ||
            std::any_of(monomial.begin(), monomial.end(),
                        [](const Power& power) { return power.exponent % 2 == 1; })) {
            return false;
        }
    }
    return true;
}

Formula where_zero(const Poly& factor, PolyCache& polys) {
    if (!is_sum_of_even_powers(*factor)) {
        return Formula::atom(factor, Relation::equal);
    }
    std::vector<Formula> terms;
    for (size_t term = 0; term < factor->size(); ++term) {
        std::vector<Formula> variables;
        for (const Power& power : factor->monomial(term)) {
            variables.push_back(
                Formula::atom(polys.intern(Polynomial::variable(power.var)), Relation::equal));
        }
        terms.push_back(disjunction_of(variables));
    }
    return conjunction_of(terms);
}

/// The polynomial changes its sign at this root. So between the root's neighbours, that sign tells
/// the sides of the root apart.
Formula comparison_with_root(NumVar var, Relation relation, const Poly& poly,
                             const SignTable& table, size_t index, PolyCache& polys) {
    Formula near = Formula::atom(poly, scaled(relation, table.signs[index + 1]));
    const auto beyond = [&](Relation side, const Rational& bound) {
        const Formula is_far = comparison_with(var, side, bound, polys);
        near = (relation & side) == side ? is_far | near : ~is_far & near;
    };
    if (index > 0) {
        beyond(Relation::less, simple_between(table.roots[index - 1], table.roots[index]));
    }
    if (index + 1 < table.roots.size()) {
        beyond(Relation::greater, simple_between(table.roots[index], table.roots[index + 1]));
    }
    return near;
}

}  // namespace

Formula plain_comparison(Polynomial polynomial, Relation relation, PolyCache& polys) {
    const int sign = polynomial.make_primitive(polys.budget());
    if (polynomial.is_constant()) {
        return Formula::constant(holds(relation, sign));
    }
    return Formula::atom(polys.intern(std::move(polynomial)), scaled(relation, sign));
}

Formula factored_comparison(Polynomial polynomial, Relation relation, PolyCache& polys) {
    Budget& budget = polys.budget();
    budget.spend(40 + 2 * polynomial.copy_ticks());
    Formula plain = plain_comparison(std::move(polynomial), relation, polys);
    if (!plain.is_atom()) {
        return plain;
    }
    relation = plain.relation();
    const bool sign_matters = holds(relation, 1) != holds(relation, -1);
    std::vector<Formula> zeros;
    Polynomial odd_part(1);
    for (const auto& [base, multiplicity] : polys.factors(plain.poly()).factors) {
        if (sign_matters && multiplicity % 2 == 1 && !is_sum_of_even_powers(*base)) {
            odd_part = multiply(odd_part, *base, budget);
        } else {
            zeros.push_back(where_zero(base, polys));
        }
    }
    const Formula rest = odd_part.is_constant()
                             ? Formula::constant(holds(relation, 1))
                             : Formula::atom(polys.intern(std::move(odd_part)), relation);
    return holds(relation, 0) ? disjunction_of(zeros) | rest : ~disjunction_of(zeros) & rest;
}

Formula comparison_with(NumVar var, Relation relation, const Algebraic& value, PolyCache& polys) {
    if (value.is_rational()) {
        return Formula::atom(polys.intern(difference_from(var, value.rational())), relation);
    }
    const SignTable table = isolate_roots(value.defining_polynomial(), polys.budget());
    return comparison_with_root(var, relation,
                                polys.intern(Polynomial(value.defining_polynomial(), var)), table,
                                std::ranges::find(table.roots, value) - table.roots.begin(), polys);
}

Formula formula_of(Literal literal, const AtomTable& atoms, PolyCache& polys, Sample& sample) {
    assert(atoms.is_atom(literal.var()));
    const Atom& atom = atoms[literal.var()];
    assert(!atom.is_root() || atom.poly.variables().size() == 1);
    if (!atom.is_root()) {
        return factored_comparison(*atom.poly, atom.relation_in(literal), polys);
    }
    const SignTable& table = sample.roots(atom.poly, atom.root_var);
    if (atom.root_index > table.roots.size()) {
        return Formula::constant(literal.is_negated());
    }
    const size_t index = atom.root_index - 1;
    const Relation relation = atom.relation_in(literal);
    const bool is_crossing = table.signs[index] != table.signs[index + 1];
    return is_crossing && !table.roots[index].is_rational()
               ? comparison_with_root(atom.root_var, relation, atom.poly, table, index, polys)
               : comparison_with(atom.root_var, relation, table.roots[index], polys);
}

}  // namespace nlsat_ext

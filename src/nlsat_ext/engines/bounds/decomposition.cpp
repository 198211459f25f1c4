#include "nlsat_ext/engines/bounds/decomposition.h"

#include <unordered_map>

namespace nlsat_ext {
namespace {

/// Each square takes a pass over the whole polynomial.
constexpr size_t max_squared_variables = 64;
constexpr size_t max_squared_bits = 256;

/// The order of variables may change, so the terms are multiplied out anew.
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

/// With p = a x^2 + b x + c and t = 2a x + b, 4a p is t^2 - b^2 + 4ac.
WrittenForm completed_squares(const Atom& atom, Budget& budget) {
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

class Decomposer {
public:
    Decomposer(const Problem& problem, const Context& context)
        : context_(context), transformed_(Transformed::copy_of(problem)) {}

    void add(BoolVar atom, const WrittenForm& form) {
        if (form.subterms.empty()) {
            return;
        }
        std::vector<NumVar> variables;
        Clauses definitions;
        for (const Polynomial& subterm : form.subterms) {
            context_.budget.spend(64 + 16 * subterm.copy_ticks());
            const Name& name = name_for(with_subterms(subterm, variables));
            variables.push_back(name.var);
            definitions.push_back({name.definition});
        }
        context_.budget.spend(64 + 16 * form.comparison.polynomial.copy_ticks());
        const Literal same = result_.constraint(
            with_subterms(form.comparison.polynomial, variables), form.comparison.relation);
        for (const std::vector<Literal>& clause :
             {std::vector{~Literal(atom), same}, {Literal(atom), ~same}}) {
            result_.add_clause(
                clause, context_.trace.record(Rule::substitution, result_, clause, definitions));
        }
    }

    Transformed finish() && { return std::move(transformed_); }

private:
    struct Name {
        NumVar var = no_var;
        Literal definition;
    };

    const Name& name_for(const Polynomial& subterm) {
        Name& name = names_[result_.store().intern(subterm)];
        if (name.var == no_var) {
            name.var = result_.add_numeric();
            name.definition =
                result_.constraint(Polynomial::variable(name.var) - subterm, Relation::equal);
            result_.add_clause({name.definition});
        }
        return name;
    }

    const Context& context_;
    Transformed transformed_;
    Problem& result_ = transformed_.problem();
    std::unordered_map<Poly, Name, MemberHash> names_;
};

}  // namespace

Transformed with_decomposed_atoms(const Problem& problem, const Context& context) {
    Decomposer decomposer(problem, context);
    for (const auto& [atom, form] : problem.written_forms()) {
        decomposer.add(atom, form);
    }
    for (BoolVar var = 0; var < problem.atoms().size(); ++var) {
        const Atom& atom = problem.atoms()[var];
        if (problem.atoms().is_atom(var) && atom.poly.total_degree() == 2 &&
            atom.poly.variables().size() > 1 &&
            atom.poly.variables().size() <= max_squared_variables) {
            decomposer.add(var, completed_squares(atom, context.budget));
        }
    }
    return std::move(decomposer).finish();
}

}  // namespace nlsat_ext

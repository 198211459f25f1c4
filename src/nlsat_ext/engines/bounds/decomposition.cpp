#include "nlsat_ext/engines/bounds/decomposition.h"

#include <unordered_map>

namespace nlsat_ext {
namespace {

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
        if (may_complete_squares(atom)) {
            decomposer.add(var, completed_squares(atom, context.budget));
        }
    }
    return std::move(decomposer).finish();
}

}  // namespace nlsat_ext

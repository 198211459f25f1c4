#include "nlsat_ext/intervals/confinement.h"

namespace nlsat_ext {
namespace {

NumVar only_variable(std::span<const Literal> clause, const AtomTable& atoms) {
    NumVar only = no_var;
    for (const Literal literal : clause) {
        if (!atoms.is_atom(literal.var())) {
            return no_var;
        }
        const std::vector<NumVar>& variables = atoms[literal.var()].poly.variables();
        if (variables.size() > 1 || (only != no_var && only != variables.front())) {
            return no_var;
        }
        only = variables.front();
    }
    return only;
}

}  // namespace

Relation Confinement::signs() const {
    return signs_on(allowed, {{Rational(0)}, {-1, 1}});
}

std::vector<Confinement> confinements(const Problem& problem, Budget& budget) {
    std::vector<Confinement> found(problem.numeric_count());
    const Model unused = Model::all_zero(problem);
    for (size_t position = 0; position < problem.clauses().size(); ++position) {
        const std::vector<Literal>& clause = problem.clauses()[position];
        budget.spend(clause.size());
        const NumVar var = only_variable(clause, problem.atoms());
        if (var == no_var) {
            continue;
        }
        Confinement& own = found[var];
        const IntervalSet allowed = satisfying_values(var, unused, clause, problem.atoms(), budget);
        budget.spend(own.allowed.size());
        if (!own.allowed.is_subset_of(allowed)) {
            own.allowed = own.allowed.intersect(allowed);
            own.origin = joined(own.origin, problem.origin(position));
            own.clauses.push_back(position);
        }
    }
    return found;
}

}  // namespace nlsat_ext

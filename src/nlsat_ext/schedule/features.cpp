#include "nlsat_ext/schedule/features.h"

namespace nlsat_ext {

Features::Features(const Problem& problem)
    : clauses(problem.clauses().size()),
      numerics(problem.numeric_count()),
      integers(std::count(problem.domains().begin(), problem.domains().end(), Domain::integer)) {
    const AtomTable& atoms = problem.atoms();
    for (BoolVar var = 0; var < atoms.size(); ++var) {
        if (atoms.is_atom(var)) {
            degree = std::max(degree, atoms[var].poly.total_degree());
        }
    }
    for (const std::vector<Literal>& clause : problem.clauses()) {
        blocking_clauses += problem.is_blocking(clause) ? 1 : 0;
        if (clause.size() == 1 && atoms.is_atom(clause[0].var())) {
            ++unit_clauses;
            unit_equations +=
                atoms[clause[0].var()].relation_in(clause[0]) == Relation::equal ? 1 : 0;
        }
    }
}

}  // namespace nlsat_ext

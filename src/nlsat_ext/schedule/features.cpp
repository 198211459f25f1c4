#include "nlsat_ext/schedule/features.h"

namespace nlsat_ext {

Features::Features(const Problem& problem)
    : clauses(problem.clauses().size()),
      numerics(problem.numeric_count()),
      integers(std::count(problem.domains().begin(), problem.domains().end(), Domain::integer)) {
    constexpr uint32_t max_gentle_degree = 6;
    const AtomTable& table = problem.atoms();
    for (BoolVar var = 0; var < table.size(); ++var) {
        if (table.is_atom(var)) {
            degree = std::max(degree, table[var].poly.total_degree());
            ++atoms;
            steep_atoms += table[var].poly.total_degree() > max_gentle_degree ? 1 : 0;
        }
    }
    for (const std::vector<Literal>& clause : problem.clauses()) {
        blocking_clauses += problem.is_blocking(clause) ? 1 : 0;
        if (clause.size() == 1 && table.is_atom(clause[0].var())) {
            ++unit_clauses;
            unit_equations +=
                table[clause[0].var()].relation_in(clause[0]) == Relation::equal ? 1 : 0;
        }
    }
}

}  // namespace nlsat_ext

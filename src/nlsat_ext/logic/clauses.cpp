#include "nlsat_ext/logic/clauses.h"

namespace nlsat_ext {
namespace {

/// Adds clauses that say `unless` or the formula.
void require_unless(Literal unless, const Formula& formula, const Origin& origin, Problem& problem,
                    Budget& budget) {
    if (formula.kind() == Formula::Kind::conjunction) {
        for (const Formula& part : formula.parts()) {
            require_unless(unless, part, origin, problem, budget);
        }
        return;
    }
    ensure(!formula.is_quantifier(), "a quantifier is left");
    std::vector<Literal> clause{unless};
    for (const Formula& part : formula.is_atom() ? std::vector{formula} : formula.parts()) {
        if (part.is_atom()) {
            budget.spend(40 + 2 * part.poly()->copy_ticks());
            clause.push_back(problem.constraint(*part.poly(), part.relation()));
        } else {
            clause.push_back(problem.add_boolean());
            require_unless(~clause.back(), part, {}, problem, budget);
        }
    }
    problem.add_clause(std::move(clause), origin);
}

}  // namespace

void require(const Formula& formula, const Origin& origin, Problem& problem, Budget& budget) {
    require_unless(problem.constant(false), formula, origin, problem, budget);
}

Problem problem_of(std::span<const Formula> formulas, std::span<const Domain> domains,
                   Budget& budget) {
    Problem problem;
    for (const Domain domain : domains) {
        problem.add_numeric(domain);
    }
    for (Label label = 0; label < formulas.size(); ++label) {
        require(formulas[label], Origin::labelled(label), problem, budget);
    }
    return problem;
}

}  // namespace nlsat_ext

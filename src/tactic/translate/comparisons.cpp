#include "tactic/translate/comparisons.h"

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/problem/comparison.h"
#include "tactic/terms/fragment.h"
#include "tactic/translate/univariate_formula.h"

namespace clause_nlsat {

using nlsat_ext::Literal;
using nlsat_ext::Polynomial;

Literal polynomial_literal(app* formula, nlsat_ext::Relation relation, TermTranslator& terms,
                           nlsat_ext::Problem& problem) {
    expr* left = formula->get_arg(0);
    expr* right = formula->get_arg(1);
    nlsat_ext::Comparison compared{terms.scaled_difference(left, right), relation};
    const bool is_integral = problem.are_integers(compared.polynomial.variables());
    if (is_integral) {
        compared = tightened_for_integers(std::move(compared));
    }
    const Literal literal = problem.constraint(std::move(compared.polynomial), compared.relation);
    // Tightening changes the meaning over the reals, which the written form has to share.
    if (!is_integral) {
        if (auto form = terms.written_difference(left, right)) {
            form->comparison.relation = relation;
            problem.add_written_form(literal, std::move(*form));
        }
    }
    return literal;
}

void require_univariate(expr* formula, const nlsat_ext::Origin& origin, TermTranslator& terms,
                        nlsat_ext::Problem& problem, nlsat_ext::Budget& budget) {
    ast_manager& manager = terms.variables().m();
    const arith_util arithmetic(manager);
    nlsat_ext::NumVar var = nlsat_ext::no_var;
    const nlsat_ext::IntervalSet allowed =
        solution_set(formula, manager, budget, [&](expr* compared) {
            const Polynomial polynomial =
                terms.scaled_difference(to_app(compared)->get_arg(0), to_app(compared)->get_arg(1));
            if (!polynomial.is_constant()) {
                var = polynomial.variables().front();
            }
            return where_holds(*comparison_of(compared, arithmetic),
                               isolate_roots(polynomial.to_univariate(), budget));
        });
    problem.confine(var, allowed, budget, origin);
}

}  // namespace clause_nlsat

#include "tactic/translate/remainders.h"

namespace clause_nlsat {

using nlsat_ext::Division;
using nlsat_ext::Literal;
using nlsat_ext::NumVar;
using nlsat_ext::Polynomial;
using nlsat_ext::Relation;

/// Each `mod` by a variable has come with its `div`, and the reverse.
std::vector<Division> divisions_from(NumVar first, TermTranslator& terms) {
    const expr_ref_vector& numerics = terms.variables();
    arith_util arithmetic(numerics.m());
    const auto polynomial_of = [&](expr* term) { return terms.expand(term).numerator; };
    std::vector<Division> found;
    for (NumVar var = first; var < numerics.size(); ++var) {
        expr* dividend = nullptr;
        expr* divisor = nullptr;
        if (arithmetic.is_mod(numerics.get(var), dividend, divisor) &&
            !arithmetic.is_numeral(divisor)) {
            const expr_ref quotient(arithmetic.mk_idiv(dividend, divisor), numerics.m());
            found.push_back({polynomial_of(dividend), polynomial_of(divisor),
                             polynomial_of(quotient).variables().front(), var});
        }
    }
    return found;
}

/// The clauses of a case are right before the last clause makes them count.
void relate_remainders(std::span<const Division> divisions, nlsat_ext::Problem& problem,
                       nlsat_ext::Budget& budget) {
    find_remainder_relations(divisions, budget, [&](const nlsat_ext::RemainderRelation& found) {
        std::vector cases{problem.constraint(found.divisor, Relation::equal)};
        for (const auto& [value, relation] : found.cases) {
            const Literal is_case = cases.emplace_back(problem.add_boolean());
            problem.add_clause(
                {~is_case, problem.constraint(found.factor - Polynomial(value), relation)});
            // For a negative divisor the inequality turns round.
            for (const int sign : {1, -1}) {
                problem.add_clause(
                    {~is_case, ~problem.constraint(found.divisor, nlsat_ext::relation_of(sign)),
                     problem.constraint(found.sum - found.divisor * value,
                                        scaled(relation, sign))});
            }
        }
        problem.add_clause(std::move(cases));
    });
}

}  // namespace clause_nlsat

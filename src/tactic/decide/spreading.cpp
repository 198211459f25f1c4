#include "tactic/decide/spreading.h"

#include <bit>

#include "nlsat_ext/support/sorted.h"

namespace clause_nlsat {

using nlsat_ext::Integer;
using nlsat_ext::NumVar;
using nlsat_ext::Rational;

void refine_and_spread(const expr_ref_vector& lemmas, std::span<expr* const> terms,
                       Translation& translation, nlsat_ext::Model& model) {
    const nlsat_ext::Problem& problem = translation.problem();
    const size_t clauses = problem.clauses().size();
    for (expr* lemma : lemmas) {
        translation.add_lemma({lemma, lemmas.m()});
    }
    nlsat_ext::ensure(lemmas.empty() || problem.clauses().size() > clauses,
                      "a model breaks a lemma that it was given");

    std::vector<NumVar> variables;
    for (expr* term : terms) {
        const std::optional<NumVar> var = translation.some_variable_of(term);
        if (var && model.numbers[*var].is_rational()) {
            variables.push_back(*var);
        }
    }
    nlsat_ext::sort_without_repeats(variables);
    // Small moves keep most strict inequalities. No two variables ever get the same one.
    const Integer scale = Integer(4) << std::bit_width(problem.numeric_count());
    for (const NumVar var : variables) {
        const Rational move(Integer(var + 1), problem.is_integer(var) ? Integer(1) : scale);
        model.numbers.set(var, model.numbers[var].rational() + move);
    }
}

}  // namespace clause_nlsat

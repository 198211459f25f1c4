#include "nlsat_ext/engines/bitblast/definitions.h"

namespace nlsat_ext {
namespace {

constexpr size_t max_definition_depth = 64;

/// The variable that is the only term with this sign, if it occurs nowhere else.
NumVar lone_variable(const Polynomial& polynomial, int sign) {
    NumVar lone = no_var;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        const Monomial monomial = polynomial.monomial(term);
        if (polynomial.coefficient(term).sign() != sign || monomial.empty()) {
            continue;
        }
        if (lone != no_var || polynomial.coefficient(term) != sign || monomial.size() > 1 ||
            monomial[0].exponent > 1) {
            return no_var;
        }
        lone = monomial[0].var;
    }
    return lone != no_var && polynomial.derivative(lone).is_constant() ? lone : no_var;
}

std::vector<std::optional<Definition>> candidate_definitions(const Problem& problem,
                                                             Budget& budget) {
    std::vector<std::optional<Definition>> found(problem.numeric_count());
    for (size_t position = 0; position < problem.clauses().size(); ++position) {
        const std::vector<Literal>& clause = problem.clauses()[position];
        if (clause.size() != 1 || !is_integral(problem.atoms()[clause[0].var()], problem)) {
            continue;
        }
        const Atom& atom = problem.atoms()[clause[0].var()];
        budget.spend(4 * atom.poly->copy_ticks());
        for (const int sign : {-1, 1}) {
            const NumVar var = lone_variable(*atom.poly, sign);
            if (atom.relation_in(clause[0]) == Relation::equal && var != no_var && !found[var]) {
                found[var] = {Polynomial::variable(var) - *atom.poly * Integer(sign), position};
                break;
            }
        }
    }
    return found;
}

}  // namespace

std::vector<std::optional<Definition>> definitions_in(const Problem& problem, Budget& budget) {
    std::vector<std::optional<Definition>> candidates = candidate_definitions(problem, budget);
    std::vector<std::optional<Definition>> accepted(candidates.size());
    const auto is_pending = [&](NumVar var) { return candidates[var].has_value(); };
    for (size_t depth = 0; depth < max_definition_depth; ++depth) {
        std::vector<NumVar> ready;
        for (NumVar var = 0; var < candidates.size(); ++var) {
            const std::vector<NumVar> inputs =
                is_pending(var) ? candidates[var]->value.variables() : std::vector<NumVar>();
            budget.spend(1 + 2 * inputs.size());
            if (is_pending(var) && std::none_of(inputs.begin(), inputs.end(), is_pending)) {
                ready.push_back(var);
            }
        }
        if (ready.empty()) {
            break;
        }
        for (const NumVar var : ready) {
            std::swap(accepted[var], candidates[var]);
        }
    }
    return accepted;
}

}  // namespace nlsat_ext

#include "nlsat_ext/engines/lazy/theory.h"

#include <numeric>

#include "nlsat_ext/logic/clauses.h"
#include "nlsat_ext/search/probing.h"

namespace nlsat_ext {

Theory with_fallback(PartialTheory theory, Theory fallback) {
    return [theory, next = std::move(fallback)](std::span<const Formula> conjuncts,
                                                const TheoryContext& context) {
        return theory(conjuncts, context, next);
    };
}

Verdict either_case(const Verdict& first, const Verdict& second) {
    if (first.status == Status::unsat && second.status == Status::unsat) {
        return Verdict::unsat(joined(first.core, second.core));
    }
    return first.status == Status::unsat || second.status == Status::sat ? second : first;
}

bool is_fractional(NumVar var, const Point& point, const TheoryContext& context) {
    return context.domains[var] == Domain::integer && !point[var].is_integer();
}

void branch_on(NumVar var, Positions premises, Verdict& verdict) {
    const Integer floor = verdict.point[var].scaled_floor(0);
    const Comparison below{difference_from(var, floor), Relation::less_equal};
    const Comparison above{difference_from(var, floor + 1), Relation::greater_equal};
    verdict.core = std::move(premises);
    verdict.branching = {floor.sign() < 0 ? std::vector{above, below} : std::vector{below, above}};
}

Positions all_positions(std::span<const Formula> conjuncts) {
    Positions positions(conjuncts.size());
    std::iota(positions.begin(), positions.end(), 0);
    return positions;
}

Verdict check_by_search(std::span<const Formula> conjuncts, const TheoryContext& context) {
    const Problem problem = problem_of(conjuncts, context.domains, context.host.budget);
    context.host.budget.spend(1000 + 20 * problem.numeric_count());
    Answer answer = make_search(problem, context.host.without_advice())->finish();
    return {answer.status, std::move(answer.model.numbers), answer.core(), answer.reason};
}

}  // namespace nlsat_ext

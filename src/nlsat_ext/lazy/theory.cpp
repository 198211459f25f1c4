#include "nlsat_ext/lazy/theory.h"

#include "nlsat_ext/logic/clauses.h"
#include "nlsat_ext/search/search.h"

namespace nlsat_ext {

Answer check_by_search(std::span<const Formula> conjuncts, const TheoryContext& context) {
    const Problem problem = problem_of(conjuncts, context.domains, context.host.budget);
    context.host.budget.spend(1000 + 20 * problem.real_count());
    return make_search(problem, context.host.without_advice())->finish();
}

}  // namespace nlsat_ext

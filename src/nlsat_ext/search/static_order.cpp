#include "nlsat_ext/search/static_order.h"

#include <algorithm>
#include <numeric>

#include "nlsat_ext/support/random.h"

namespace nlsat_ext {

std::vector<Var> static_order(const Problem& problem, uint32_t seed) {
    struct Weight {
        uint32_t degree = 0;
        size_t occurrences = 0;
        uint64_t tie_break = 0;

        auto operator<=>(const Weight& other) const = default;
    };
    std::vector<Weight> weights(problem.real_count());
    for (const std::vector<Literal>& clause : problem.clauses()) {
        for (const Literal literal : clause) {
            if (problem.atoms().is_atom(literal.var())) {
                const Poly& poly = problem.atoms()[literal.var()].poly;
                for (const Var var : poly.variables()) {
                    weights[var].degree = std::max(weights[var].degree, poly.degree(var));
                    ++weights[var].occurrences;
                }
            }
        }
    }
    if (seed != 0) {
        Random random(seed);
        for (Weight& weight : weights) {
            weight.tie_break = random.below(UINT64_MAX);
        }
    }
    std::vector<Var> order(problem.real_count());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](Var a, Var b) { return weights[a] > weights[b]; });
    return order;
}

}  // namespace nlsat_ext

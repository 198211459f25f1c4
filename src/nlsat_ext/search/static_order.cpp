#include "nlsat_ext/search/static_order.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "nlsat_ext/support/random.h"

namespace nlsat_ext {
namespace {

struct Usage {
    uint64_t degree = 0;
    uint64_t degree_sum = 0;
    uint64_t occurrences = 0;
    uint64_t terms = 0;
    uint64_t term_degree = 0;
    uint64_t coefficient_bits = 0;
    uint64_t leading_coefficient_degree = 0;
};

void count_terms(const Poly& poly, std::vector<Usage>& usages) {
    for (size_t term = 0; term < poly->size(); ++term) {
        const uint64_t term_degree = degree_of(poly->monomial(term));
        for (const Power& power : poly->monomial(term)) {
            Usage& usage = usages[power.var];
            ++usage.terms;
            usage.coefficient_bits =
                std::max<uint64_t>(usage.coefficient_bits, poly->coefficient(term).bits());
            usage.term_degree = std::max(usage.term_degree, term_degree);
            if (power.exponent == poly.degree(power.var)) {
                usage.leading_coefficient_degree =
                    std::max(usage.leading_coefficient_degree, term_degree - power.exponent);
            }
        }
    }
}

void count_poly(const Poly& poly, uint32_t occurrences, std::vector<Usage>& usages) {
    for (const NumVar var : poly.variables()) {
        usages[var].degree = std::max<uint64_t>(usages[var].degree, poly.degree(var));
        usages[var].degree_sum += poly.degree(var);
        usages[var].occurrences += occurrences;
    }
    count_terms(poly, usages);
}

std::vector<Usage> count_usages(const Problem& problem) {
    std::vector<uint32_t> occurrences(problem.atoms().size());
    for (const std::vector<Literal>& clause : problem.clauses()) {
        for (const Literal literal : clause) {
            ++occurrences[literal.var()];
        }
    }
    std::vector<Usage> usages(problem.numeric_count());
    for (BoolVar atom = 0; atom < occurrences.size(); ++atom) {
        if (occurrences[atom] > 0 && problem.atoms().is_atom(atom)) {
            count_poly(problem.atoms()[atom].poly, occurrences[atom], usages);
        }
    }
    return usages;
}

using Weight = std::array<uint64_t, 4>;

Weight weigh(const Usage& usage, Ranking ranking, uint64_t tie_break) {
    switch (ranking) {
        case Ranking::brown:
            return {usage.degree, usage.term_degree, usage.terms, tie_break};
        case Ranking::triangular:
            return {usage.degree, usage.leading_coefficient_degree, usage.degree_sum, tie_break};
        case Ranking::coefficient:
            return {usage.coefficient_bits, usage.degree, tie_break};
        case Ranking::declared:
            return {};
        case Ranking::shuffled:
            return {tie_break};
        default:
            return {usage.degree, usage.occurrences, tie_break};
    }
}

std::vector<NumVar> heaviest_first(const std::vector<Usage>& usages, Ranking ranking,
                                   uint32_t seed) {
    std::optional<Random> random;
    if (seed != 0 || ranking == Ranking::shuffled) {
        random.emplace(seed);
    }
    std::vector<Weight> weights;
    for (const Usage& usage : usages) {
        weights.push_back(weigh(usage, ranking, random ? random->below(UINT64_MAX) : 0));
    }
    std::vector<NumVar> order(usages.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](NumVar a, NumVar b) { return weights[a] > weights[b]; });
    return order;
}

}  // namespace

std::vector<NumVar> static_order(const Problem& problem, Ranking ranking, uint32_t seed) {
    return heaviest_first(count_usages(problem), ranking, seed);
}

std::vector<NumVar> static_order(std::span<const NumVar> variables, std::span<const Poly> polys,
                                 Ranking ranking, uint32_t seed) {
    NumVar end = variables.empty() ? 0 : variables.back() + 1;
    for (const Poly& poly : polys) {
        end = std::max(end, poly.variables().back() + 1);
    }
    std::vector<Usage> usages(end);
    for (const Poly& poly : polys) {
        count_poly(poly, 1, usages);
    }
    std::vector<NumVar> order = heaviest_first(usages, ranking, seed);
    std::erase_if(order, [&](NumVar var) {
        return !std::binary_search(variables.begin(), variables.end(), var);
    });
    return order;
}

}  // namespace nlsat_ext

#include "nlsat_ext/cones/multiples.h"

namespace nlsat_ext {
namespace {

/// The elimination takes up to cubic time in them. Those nearest to the given terms come first.
constexpr size_t max_multiples = 2000;

}  // namespace

Multiples::Multiples(std::span<const Polynomial> generators, MonomialNumbers terms, uint32_t degree,
                     Budget& budget)
    : generators_(generators.size()), span_(budget) {
    std::vector<MonomialNumbers> taken(generators.size());
    // The terms grow by those of each multiple.
    for (size_t next = 0; next < terms.size() && multiples_.size() < max_multiples; ++next) {
        for (size_t i = 0; i < generators.size(); ++i) {
            const Polynomial& generator = generators[i];
            const uint32_t own_degree = generator.total_degree();
            budget.spend(2 * generator.size());
            for (size_t term = 0; term < generator.size(); ++term) {
                std::optional<Powers> cofactor = quotient(terms[next], generator.monomial(term));
                if (!cofactor || degree_of(*cofactor) + own_degree > degree ||
                    taken[i].find(*cofactor)) {
                    continue;
                }
                taken[i].number(*cofactor);
                Polynomial multiple = multiply(generator, as_polynomial(*cofactor), budget);
                add_terms(multiple, terms, budget);
                span_.add(std::move(multiple));
                multiples_.push_back({i, std::move(*cofactor)});
            }
        }
    }
}

Multiples::Division Multiples::divide(Polynomial polynomial) const {
    Span::Reduction reduction = span_.reduce(std::move(polynomial));
    std::vector<TermSum> sums(generators_);
    for (auto& [position, weight] : reduction.weights) {
        sums[multiples_[position].generator].add(std::move(weight), multiples_[position].cofactor);
    }
    Division division{std::move(reduction.scale), std::move(reduction.rest), {}};
    for (TermSum& sum : sums) {
        division.cofactors.push_back(std::move(sum).total());
    }
    return division;
}

void add_terms(const Polynomial& polynomial, MonomialNumbers& terms, Budget& budget) {
    budget.spend(3 * polynomial.size());
    for (size_t term = 0; term < polynomial.size(); ++term) {
        terms.number(polynomial.monomial(term));
    }
}

}  // namespace nlsat_ext

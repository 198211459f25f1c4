#include "nlsat_ext/poly/poly_cache.h"

#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {
namespace {

/// An entry appears only once its computation has finished, which an interruption may prevent.
template <typename Table, typename Compute>
const typename Table::mapped_type& memoised(Table& table, const typename Table::key_type& key,
                                            Compute compute) {
    const auto known = table.find(key);
    if (known != table.end()) {
        return known->second;
    }
    return table.emplace(key, compute()).first->second;
}

}  // namespace

const PolyFactors& PolyCache::factors(const Poly& poly) {
    return memoised(factors_, poly, [&] {
        Factors found = factor(*poly, budget_);
        PolyFactors result{found.sign, {}};
        for (auto& [base, multiplicity] : found.factors) {
            const Poly kept = keep(std::move(base));
            result.factors.push_back({kept, multiplicity});
            if (kept != poly) {
                factors_.try_emplace(kept, PolyFactors{1, {{kept, 1}}});
            }
        }
        return result;
    });
}

const std::vector<Poly>& PolyCache::coefficients(const Poly& poly, Var var) {
    return memoised(coefficients_, {poly, var}, [&] { return keep(poly->coefficients_in(var)); });
}

const std::vector<Poly>& PolyCache::subdiscriminants(const Poly& poly, Var var) {
    return memoised(subdiscriminants_, {poly, var},
                    [&] { return keep(nlsat_ext::subdiscriminants(*poly, var, budget_)); });
}

const std::vector<Poly>& PolyCache::principal_subresultants(const Poly& a, const Poly& b, Var var) {
    if (b.serial() < a.serial()) {
        return principal_subresultants(b, a, var);
    }
    return memoised(subresultants_, {a, b, var},
                    [&] { return keep(nlsat_ext::principal_subresultants(*a, *b, var, budget_)); });
}

const PolyCache::Remainder& PolyCache::pseudo_remainder(const Poly& dividend, const Poly& divisor,
                                                        Var var) {
    return memoised(remainders_, {dividend, divisor, var}, [&] {
        PseudoRemainder found = nlsat_ext::pseudo_remainder(*dividend, *divisor, var, budget_);
        return Remainder{keep(std::move(found.remainder)), found.power};
    });
}

void PolyCache::trim(size_t max_bytes) {
    if (bytes_ > max_bytes) {
        factors_.clear();
        coefficients_.clear();
        subdiscriminants_.clear();
        subresultants_.clear();
        remainders_.clear();
        bytes_ = 0;
    }
}

Poly PolyCache::keep(Polynomial polynomial) {
    constexpr size_t bytes_per_entry = 256;
    constexpr size_t bytes_per_term = 48;
    bytes_ +=
        bytes_per_entry + polynomial.size() * (bytes_per_term + polynomial.coefficient_bits() / 8);
    return intern(std::move(polynomial));
}

std::vector<Poly> PolyCache::keep(std::vector<Polynomial> polynomials) {
    std::vector<Poly> kept;
    kept.reserve(polynomials.size());
    for (Polynomial& polynomial : polynomials) {
        kept.push_back(keep(std::move(polynomial)));
    }
    return kept;
}

}  // namespace nlsat_ext

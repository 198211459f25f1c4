#include "nlsat_ext/poly/poly_cache.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/poly/gcd.h"
#include "nlsat_ext/poly/resultant.h"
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
        PolyFactors result{found.sign, {}, found.irreducible};
        for (auto& [base, multiplicity] : found.factors) {
            const Poly kept = keep(std::move(base));
            result.factors.push_back({kept, multiplicity});
            if (kept != poly) {
                factors_.try_emplace(kept, PolyFactors{1, {{kept, 1}}, found.irreducible});
            }
        }
        return result;
    });
}

const std::vector<Poly>& PolyCache::coefficients(const Poly& poly, NumVar var) {
    return memoised(coefficients_, {poly, var}, [&] { return keep(poly->coefficients_in(var)); });
}

const Poly& PolyCache::discriminant(const Poly& poly, NumVar var) {
    return memoised(discriminants_, {poly, var}, [&] {
        if (observer_) {
            observer_(*poly, poly->derivative(var), var);
        }
        return keep(nlsat_ext::discriminant(*poly, var, budget_));
    });
}

const Poly& PolyCache::resultant(const Poly& a, const Poly& b, NumVar var) {
    if (b.serial() < a.serial()) {
        return resultant(b, a, var);
    }
    return memoised(resultants_, {a, b, var}, [&] {
        if (observer_) {
            observer_(*a, *b, var);
        }
        return keep(nlsat_ext::resultant(*a, *b, var, budget_));
    });
}

const std::vector<Poly>& PolyCache::subdiscriminants(const Poly& poly, NumVar var) {
    return memoised(subdiscriminants_, {poly, var},
                    [&] { return keep(nlsat_ext::subdiscriminants(*poly, var, budget_)); });
}

const std::vector<Poly>& PolyCache::principal_subresultants(const Poly& a, const Poly& b,
                                                            NumVar var) {
    if (b.serial() < a.serial()) {
        return principal_subresultants(b, a, var);
    }
    return memoised(subresultants_, {a, b, var},
                    [&] { return keep(nlsat_ext::principal_subresultants(*a, *b, var, budget_)); });
}

const PolyCache::Remainder& PolyCache::pseudo_remainder(const Poly& dividend, const Poly& divisor,
                                                        NumVar var) {
    return memoised(remainders_, {dividend, divisor, var}, [&] {
        if (dividend.degree(var) == 1 && divisor.degree(var) == 1) {
            if (observer_) {
                observer_(*divisor, *dividend, var);
            }
            return Remainder{keep(nlsat_ext::resultant(*divisor, *dividend, var, budget_)), 1};
        }
        PseudoRemainder found = nlsat_ext::pseudo_remainder(*dividend, *divisor, var, budget_);
        return Remainder{keep(std::move(found.remainder)), found.power};
    });
}

bool PolyCache::divides(const Poly& member, const Poly& poly) {
    assert(!member->is_constant() && member->leading_sign() > 0);
    const auto& list = factors(poly).factors;
    return std::any_of(list.begin(), list.end(), [&](const auto& factor) {
        return static_cast<bool>(common_factor(member, factor.base));
    });
}

std::vector<Poly> PolyCache::coprime_basis(std::vector<Poly> pending) {
    if (std::all_of(pending.begin(), pending.end(),
                    [&](const Poly& poly) { return factors(poly).irreducible; })) {
        return pending;
    }
    std::vector<Poly> basis;
    while (!pending.empty()) {
        const Poly next = std::move(pending.back());
        pending.pop_back();
        Poly common;
        const auto sharing = std::find_if(basis.begin(), basis.end(), [&](const Poly& member) {
            common = common_factor(member, next);
            return static_cast<bool>(common);
        });
        if (sharing == basis.end()) {
            basis.push_back(next);
            continue;
        }
        for (const Poly& part : {common, intern(exact_quotient(**sharing, *common, budget_)),
                                 intern(exact_quotient(*next, *common, budget_))}) {
            for (const auto& factor : factors(part).factors) {
                pending.push_back(factor.base);
            }
        }
        basis.erase(sharing);
    }
    return basis;
}

Poly PolyCache::common_factor(const Poly& a, const Poly& b) {
    if (a == b || (factors(a).irreducible && factors(b).irreducible)) {
        return a == b ? a : Poly();
    }
    const Poly& common =
        memoised(gcds_, {a, b, no_var}, [&] { return keep(gcd(*a, *b, budget_)); });
    return common->is_constant() ? Poly() : common;
}

void PolyCache::trim(size_t max_bytes) {
    if (bytes_ > max_bytes) {
        factors_.clear();
        coefficients_.clear();
        discriminants_.clear();
        resultants_.clear();
        subdiscriminants_.clear();
        subresultants_.clear();
        remainders_.clear();
        gcds_.clear();
        bytes_ = 0;
    }
}

Poly PolyCache::keep(Polynomial polynomial) {
    constexpr size_t bytes_per_entry = 256;
    constexpr size_t bytes_per_term = 48;
    budget_.spend(8 + 2 * polynomial.copy_ticks());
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

#include "nlsat_ext/cones/powers.h"

#include <cmath>

#include "nlsat_ext/support/hash.h"

namespace nlsat_ext {
namespace {

size_t hash_of(Monomial monomial) {
    size_t hash = 0;
    for (const auto& [var, exponent] : monomial) {
        hash = mix_hash(hash, uint64_t{var} << 32 | exponent);
    }
    return hash;
}

}  // namespace

Powers product(Monomial a, Monomial b) {
    Powers result(a.begin(), a.end());
    for (const Power& power : b) {
        const auto place = std::ranges::lower_bound(result, power.var, {}, &Power::var);
        if (place != result.end() && place->var == power.var) {
            place->exponent += power.exponent;
        } else {
            result.insert(place, power);
        }
    }
    return result;
}

std::optional<Powers> quotient(Monomial dividend, Monomial divisor) {
    if (std::ranges::any_of(divisor, [&](const Power& power) {
            return exponent_of(power.var, dividend) < power.exponent;
        })) {
        return std::nullopt;
    }
    return exact_quotient(dividend, divisor);
}

Polynomial as_polynomial(Monomial monomial) {
    Polynomial result;
    result.append(1, monomial);
    return result;
}

std::vector<Powers> monomials_in(std::span<const NumVar> variables, uint32_t least_degree,
                                 uint32_t most_degree, Budget& budget) {
    std::vector<Powers> all(1);
    for (const NumVar var : variables) {
        for (size_t earlier = all.size(); earlier-- > 0;) {
            budget.spend(1);
            const uint32_t room = most_degree - degree_of(all[earlier]);
            for (uint32_t exponent = 1; exponent <= room; ++exponent) {
                budget.spend(4);
                Powers longer = all[earlier];
                longer.push_back({var, exponent});
                all.push_back(std::move(longer));
            }
        }
    }
    std::erase_if(all, [&](const Powers& each) { return degree_of(each) < least_degree; });
    std::ranges::stable_sort(all, {}, [](const Powers& each) { return degree_of(each); });
    return all;
}

double count_monomials(double variables, uint32_t degree) {
    double count = 1;
    for (uint32_t i = 1; i <= degree && count < 0x1p53; ++i) {
        count = count * (variables - 1 + i) / i;
    }
    return std::round(count);
}

uint32_t MonomialNumbers::number(Monomial monomial) {
    if (const std::optional<uint32_t> known = find(monomial)) {
        return *known;
    }
    by_hash_.emplace(hash_of(monomial), size());
    monomials_.emplace_back(monomial.begin(), monomial.end());
    return size() - 1;
}

std::optional<uint32_t> MonomialNumbers::find(Monomial monomial) const {
    for (auto [each, end] = by_hash_.equal_range(hash_of(monomial)); each != end; ++each) {
        if (std::ranges::equal(monomials_[each->second], monomial)) {
            return each->second;
        }
    }
    return std::nullopt;
}

}  // namespace nlsat_ext

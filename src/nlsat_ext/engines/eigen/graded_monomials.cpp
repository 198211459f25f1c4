#include "nlsat_ext/engines/eigen/graded_monomials.h"

#include <cassert>
#include <functional>
#include <utility>

#include "nlsat_ext/support/hash.h"

namespace nlsat_ext {

size_t GradedMonomials::Hash::operator()(const std::vector<Power>& powers) const {
    size_t hash = 0;
    for (const Power& power : powers) {
        hash = mix_hash(hash, uint64_t{power.var} << 32 | power.exponent);
    }
    return hash;
}

GradedMonomials::Id GradedMonomials::intern(Monomial monomial) {
    scratch_.assign(monomial.begin(), monomial.end());
    return intern_scratch();
}

GradedMonomials::Id GradedMonomials::intern_scratch() {
    const auto [known, is_new] = ids_.try_emplace(scratch_, entries_.size());
    if (is_new) {
        Entry& entry = entries_.emplace_back(Entry{&known->first, 0, 0});
        for (const Power& power : scratch_) {
            entry.degree += power.exponent;
            entry.support |= uint64_t{1} << power.var % 64;
        }
    }
    return known->second;
}

bool GradedMonomials::is_less(Id a, Id b) const {
    if (degree(a) != degree(b)) {
        return degree(a) < degree(b);
    }
    const Monomial first = (*this)[a];
    const Monomial second = (*this)[b];
    return std::lexicographical_compare(second.rbegin(), second.rend(), first.rbegin(),
                                        first.rend());
}

bool GradedMonomials::divides(Id divisor, Id multiple) const {
    const Monomial powers = (*this)[divisor];
    return (entries_[divisor].support & ~entries_[multiple].support) == 0 &&
           degree(divisor) <= degree(multiple) &&
           std::all_of(powers.begin(), powers.end(), [&](const Power& power) {
               return power.exponent <= exponent_of(power.var, (*this)[multiple]);
           });
}

template <typename Combine>
GradedMonomials::Id GradedMonomials::combined(Id a, Id b, Combine combine) {
    Monomial first = (*this)[a];
    Monomial second = (*this)[b];
    const auto next_var = [](Monomial rest) { return rest.empty() ? no_var : rest.front().var; };
    const auto take = [&](Monomial& rest, NumVar var) {
        return next_var(rest) == var ? std::exchange(rest, rest.subspan(1)).front().exponent : 0;
    };
    scratch_.clear();
    while (!first.empty() || !second.empty()) {
        const NumVar var = std::min(next_var(first), next_var(second));
        if (const uint32_t exponent = combine(take(first, var), take(second, var)); exponent > 0) {
            scratch_.push_back({var, exponent});
        }
    }
    return intern_scratch();
}

GradedMonomials::Id GradedMonomials::product(Id a, Id b) {
    return a == one ? b : combined(a, b, std::plus());
}

GradedMonomials::Id GradedMonomials::quotient(Id multiple, Id divisor) {
    assert(divides(divisor, multiple));
    return combined(multiple, divisor, std::minus());
}

GradedMonomials::Id GradedMonomials::lcm(Id a, Id b) {
    return combined(a, b, [](uint32_t first, uint32_t second) { return std::max(first, second); });
}

}  // namespace nlsat_ext

#include "nlsat_ext/poly/packed_ring.h"

#include <algorithm>
#include <cassert>

namespace nlsat_ext {

PackedRing::PackedRing(const Polynomial& a, const Polynomial& b, NumVar var, Budget& budget)
    : budget_(budget) {
    add_variables(a, var);
    add_variables(b, var);
    bits_ = count_ <= 8 ? 8 : 128 / count_;
}

void PackedRing::add_variables(const Polynomial& polynomial, NumVar skipped) {
    for (size_t term = 0; term < polynomial.size(); ++term) {
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            if (var == skipped || count_ > max_variables) {
                continue;
            }
            max_exponent_ = std::max(max_exponent_, exponent);
            NumVar* const end = variables_.data() + count_;
            if (std::find(variables_.data(), end, var) == end) {
                size_t place = count_++;
                for (; place > 0 && variables_[place - 1] > var; --place) {
                    variables_[place] = variables_[place - 1];
                }
                variables_[place] = var;
            }
        }
    }
}

PackedRing::Element PackedRing::one() {
    Element result = zero();
    result.push_back({0, 1});
    return result;
}

std::pmr::vector<PackedRing::Element> PackedRing::coefficients(const Polynomial& polynomial,
                                                               NumVar var, uint32_t degree) {
    assert(holds_products(1));
    budget_.spend(2 * polynomial.size());
    std::pmr::vector<Element> result(degree + 1, &arena_);
    for (Element& coefficient : result) {
        coefficient.reserve(polynomial.size());
    }
    for (size_t term = 0; term < polynomial.size(); ++term) {
        Key monomial = 0;
        uint32_t exponent = 0;
        for (const Power& power : polynomial.monomial(term)) {
            if (power.var == var) {
                exponent = power.exponent;
            } else {
                monomial += Key{power.exponent} << shift_of(power.var);
            }
        }
        result[exponent].push_back({monomial, polynomial.coefficient(term)});
    }
    return result;
}

Polynomial PackedRing::to_polynomial(const Element& element) const {
    assert(holds_products(1));
    budget_.spend(element.size() * (1 + count_ / 4));
    Polynomial result;
    result.reserve(element.size(), element.size() * std::min<size_t>(count_, 6));
    std::array<Power, max_variables> powers;
    for (const Term& term : element) {
        auto first = powers.end();
        size_t position = count_;
        for (Key rest = term.monomial; rest != 0; rest >>= bits_) {
            const auto exponent = static_cast<uint32_t>(rest & ((Key{1} << bits_) - 1));
            --position;
            if (exponent > 0) {
                *--first = {variables_[position], exponent};
            }
        }
        result.append(term.coefficient, {first, powers.end()});
    }
    return result;
}

void PackedRing::add_product(Element& sum, const Element& a, const Element& b, bool negated) {
    // An element does not know how many coefficients it is a product of.
    assert(holds_products(2));
    const size_t size = sum.size() + a.size() * b.size();
    budget_.spend(2 * a.size() * b.size());
    check_size(size, 0);
    if (size > sum.capacity()) {
        sum.reserve(2 * size);
    }
    for (const Term& left : a) {
        const Integer factor = negated ? Integer() - left.coefficient : left.coefficient;
        for (const Term& right : b) {
            sum.push_back({left.monomial + right.monomial, factor * right.coefficient});
        }
    }
}

void PackedRing::collect(Element& sum) {
    std::sort(sum.begin(), sum.end(),
              [](const Term& a, const Term& b) { return a.monomial > b.monomial; });
    size_t kept = 0;
    for (size_t next = 0; next < sum.size();) {
        Term total = std::move(sum[next]);
        for (++next; next < sum.size() && sum[next].monomial == total.monomial; ++next) {
            total.coefficient += sum[next].coefficient;
        }
        if (!total.coefficient.is_zero()) {
            sum[kept++] = std::move(total);
        }
    }
    sum.resize(kept);
}

}  // namespace nlsat_ext

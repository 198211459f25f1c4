// The ring operations declared in polynomial.h.

#include <algorithm>
#include <cassert>
#include <numeric>

#include "nlsat_ext/poly/flint_ring.h"
#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {
namespace {

/// Up to this many term products, sorting them beats a conversion to FLINT and back.
constexpr size_t small_product = 128;
constexpr Ticks max_small_product_ticks = 100'000;
/// FLINT stores an exponent for every variable in every term.
constexpr size_t max_flint_variables = 128;

}  // namespace

Polynomial Polynomial::merge(const Polynomial& a, const Polynomial& b, bool subtract) {
    Polynomial result;
    result.reserve(a.size() + b.size(), a.powers_.size() + b.powers_.size());
    size_t i = 0;
    for (size_t j = 0; j < b.size(); ++j) {
        Integer coefficient = subtract ? -b.coefficient(j) : b.coefficient(j);
        for (; i < a.size(); ++i) {
            const auto order = compare(a.monomial(i), b.monomial(j));
            if (std::is_lt(order)) {
                break;
            }
            if (std::is_eq(order)) {
                coefficient += a.coefficient(i);
            } else {
                result.append(a.coefficient(i), a.monomial(i));
            }
        }
        if (!coefficient.is_zero()) {
            result.append(std::move(coefficient), b.monomial(j));
        }
    }
    for (; i < a.size(); ++i) {
        result.append(a.coefficient(i), a.monomial(i));
    }
    return result;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
    return Polynomial::merge(a, b, false);
}

Polynomial operator-(const Polynomial& a, const Polynomial& b) {
    return Polynomial::merge(a, b, true);
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    Budget unmonitored;
    return multiply(a, b, unmonitored);
}

Polynomial multiply(const Polynomial& a, const Polynomial& b, Budget& budget) {
    const Polynomial& shorter = a.size() <= b.size() ? a : b;
    const Polynomial& longer = a.size() <= b.size() ? b : a;
    const size_t pairs = a.size() * b.size();
    const size_t a_bits = a.coefficient_bits();
    const size_t b_bits = b.coefficient_bits();
    const Ticks pair_ticks = 2 + product_ticks(a_bits, b_bits);
    check_bits(a_bits + b_bits);
    check_size(longer.size(), longer.size() * (a_bits + b_bits) / 8);
    if (shorter.size() == 1) {
        // Multiplying by one term keeps the order.
        Polynomial result;
        result.reserve(longer.size(),
                       longer.powers_.size() + longer.size() * shorter.powers_.size());
        for (size_t term = 0; term < longer.size(); ++term) {
            budget.spend(pair_ticks);
            result.append_product(longer.coefficient(term) * shorter.coefficient(0),
                                  longer.monomial(term), shorter.monomial(0));
        }
        return result;
    }
    if (pairs > small_product || pairs * pair_ticks > max_small_product_ticks) {
        std::vector<NumVar> variables = joint_variables(a, b);
        if (variables.size() <= max_flint_variables) {
            const FlintRing ring(std::move(variables), budget);
            return (ring.element(a) * ring.element(b)).to_polynomial();
        }
        // In so many variables few products coincide.
        check_size(pairs, pairs * (a_bits + b_bits) / 8);
    }
    budget.spend(2 + pairs * pair_ticks);
    TermSum sum;
    sum.add_product(a, b);
    return std::move(sum).total(budget);
}

Polynomial exact_quotient(const Polynomial& dividend, const Polynomial& divisor, Budget& budget) {
    assert(dividend.is_zero() || std::ranges::includes(dividend.variables(), divisor.variables()));
    const FlintRing ring(dividend.variables(), budget);
    return dividend.is_zero() ? dividend
                              : (ring.element(dividend) / ring.element(divisor)).to_polynomial();
}

Polynomial operator-(Polynomial a) {
    a *= -1;
    return a;
}

Polynomial operator*(Polynomial a, const Integer& factor) {
    a *= factor;
    return a;
}

Polynomial at_quotient(std::span<const Polynomial> parts, const Polynomial& numerator,
                       const Integer& denominator, Budget& budget) {
    Polynomial sum;
    Integer factor = 1;
    for (auto part = parts.rbegin(); part != parts.rend(); ++part, factor *= denominator) {
        budget.spend(2 * (sum.copy_ticks() + part->copy_ticks()));
        sum = multiply(sum, numerator, budget) + *part * factor;
    }
    return sum;
}

Polynomial pow(const Polynomial& base, uint32_t exponent, Budget& budget) {
    if (exponent <= 1) {
        return exponent == 0 ? Polynomial(1) : base;
    }
    // Squaring suits a power of one variable. In several, the last square costs more than all the
    // products with the short base.
    if (base.size() > 1 && base.variables().size() > 1) {
        Polynomial result = base;
        for (uint32_t factors = 1; factors < exponent; ++factors) {
            result = multiply(result, base, budget);
        }
        return result;
    }
    const Polynomial half = pow(base, exponent / 2, budget);
    const Polynomial square = multiply(half, half, budget);
    return exponent % 2 == 0 ? square : multiply(square, base, budget);
}

void TermSum::add(Integer coefficient, Monomial monomial) {
    unsorted_.append(std::move(coefficient), monomial);
}

void TermSum::add(const Polynomial& polynomial, const Integer& factor) {
    for (size_t term = 0; term < polynomial.size(); ++term) {
        add(polynomial.coefficient(term) * factor, polynomial.monomial(term));
    }
}

void TermSum::add_product(const Polynomial& a, const Polynomial& b) {
    for (size_t i = 0; i < a.size(); ++i) {
        for (size_t j = 0; j < b.size(); ++j) {
            unsorted_.append_product(a.coefficient(i) * b.coefficient(j), a.monomial(i),
                                     b.monomial(j));
        }
    }
}

Polynomial TermSum::total() && {
    Budget unmonitored;
    return std::move(*this).total(unmonitored);
}

Polynomial TermSum::total(Budget& budget) && {
    std::vector<uint32_t> order(unsorted_.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](uint32_t i, uint32_t j) {
        budget.spend(1);
        return std::is_gt(compare(unsorted_.monomial(i), unsorted_.monomial(j)));
    });
    Polynomial result;
    result.reserve(unsorted_.size(), unsorted_.powers_.size());
    for (size_t next = 0; next < order.size();) {
        const Monomial monomial = unsorted_.monomial(order[next]);
        Integer sum = std::move(unsorted_.terms_[order[next++]].coefficient);
        while (next < order.size() &&
               std::is_eq(compare(monomial, unsorted_.monomial(order[next])))) {
            sum += unsorted_.coefficient(order[next++]);
        }
        if (!sum.is_zero()) {
            result.append(std::move(sum), monomial);
        }
    }
    return result;
}

}  // namespace nlsat_ext

#include "checker/algebra/polynomial.h"

#include <algorithm>
#include <cassert>

#include "checker/text/errors.h"

namespace checker {
namespace {

uint32_t exponent_of(Variable var, const Monomial& monomial) {
    const auto found = std::ranges::find(monomial, var, &Monomial::value_type::first);
    return found == monomial.end() ? 0 : found->second;
}

Monomial without(Variable var, Monomial monomial) {
    std::erase_if(monomial, [&](const auto& factor) { return factor.first == var; });
    return monomial;
}

Monomial product(const Monomial& a, const Monomial& b) {
    Monomial merged(a.size() + b.size());
    std::ranges::merge(a, b, merged.begin());
    Monomial result;
    for (const auto& [var, exponent] : merged) {
        if (result.empty() || result.back().first != var) {
            result.emplace_back(var, 0);
        }
        result.back().second += exponent;
        check_size(result.back().second <= max_degree);
    }
    return result;
}

size_t coefficient_bits(const Polynomial& polynomial) {
    size_t most = 0;
    for (const auto& [monomial, coefficient] : polynomial.terms()) {
        most = std::max(most, bits(coefficient));
    }
    return most;
}

}  // namespace

void check_size(bool is_within_limits) {
    if (!is_within_limits) {
        throw Unsupported("a number or a polynomial is too large");
    }
}

Polynomial Polynomial::variable(Variable var, uint32_t exponent) {
    check_size(exponent <= max_degree);
    Polynomial result;
    result.add_term(exponent == 0 ? Monomial() : Monomial{{var, exponent}}, 1);
    return result;
}

Rational Polynomial::constant_term() const {
    return is_zero() || !terms_.begin()->first.empty() ? Rational(0) : terms_.begin()->second;
}

std::set<Variable> Polynomial::variables() const {
    std::set<Variable> found;
    for (const auto& [monomial, coefficient] : terms_) {
        for (const auto& [var, exponent] : monomial) {
            found.insert(var);
        }
    }
    return found;
}

uint32_t Polynomial::degree(Variable var) const {
    uint32_t highest = 0;
    for (const auto& [monomial, coefficient] : terms_) {
        highest = std::max(highest, exponent_of(var, monomial));
    }
    return highest;
}

std::vector<Polynomial> Polynomial::coefficients(Variable var) const {
    std::vector<Polynomial> result(degree(var) + 1);
    for (const auto& [monomial, coefficient] : terms_) {
        result[exponent_of(var, monomial)].add_term(without(var, monomial), coefficient);
    }
    return result;
}

Polynomial Polynomial::truncated(Variable var, uint32_t bound) const {
    Polynomial result = *this;
    std::erase_if(result.terms_,
                  [&](const auto& term) { return exponent_of(var, term.first) >= bound; });
    return result;
}

Polynomial Polynomial::derivative(Variable var) const {
    Polynomial result;
    for (const auto& [monomial, coefficient] : terms_) {
        if (const uint32_t exponent = exponent_of(var, monomial); exponent > 0) {
            const Monomial lowered = exponent == 1 ? Monomial() : Monomial{{var, exponent - 1}};
            result.add_term(product(without(var, monomial), lowered), coefficient * exponent);
        }
    }
    return result;
}

Rational Polynomial::content() const {
    if (is_zero()) {
        return 1;
    }
    // A prime that divides every numerator divides no denominator, so this is in lowest terms.
    Rational result;
    for (const auto& [monomial, coefficient] : terms_) {
        result.get_num() = gcd(result.get_num(), coefficient.get_num());
        result.get_den() = lcm(result.get_den(), coefficient.get_den());
    }
    return result * sgn(terms_.rbegin()->second);
}

Polynomial Polynomial::primitive() const {
    return *this * Rational(1 / content());
}

void Polynomial::add_term(const Monomial& monomial, const Rational& coefficient) {
    const auto term = terms_.try_emplace(terms_.end(), monomial);
    term->second += coefficient;
    check_size(bits(term->second) <= max_number_bits);
    if (sgn(term->second) == 0) {
        terms_.erase(term);
    }
}

void Polynomial::add(const Polynomial& other, const Rational& factor) {
    assert(&other != this);
    for (const auto& [monomial, coefficient] : other.terms_) {
        add_term(monomial, coefficient * factor);
    }
}

Polynomial operator+(Polynomial a, const Polynomial& b) {
    a.add(b, 1);
    return a;
}

Polynomial operator-(Polynomial a, const Polynomial& b) {
    a.add(b, -1);
    return a;
}

Polynomial operator*(const Polynomial& a, const Rational& factor) {
    Polynomial result;
    result.add(a, factor);
    return result;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    const size_t words = 1 + (coefficient_bits(a) + coefficient_bits(b)) / 256;
    check_size(a.terms().size() * b.terms().size() <= max_product_work / words);
    Polynomial result;
    for (const auto& [left, left_coefficient] : a.terms()) {
        for (const auto& [right, right_coefficient] : b.terms()) {
            result.add_term(product(left, right), left_coefficient * right_coefficient);
        }
    }
    return result;
}

Polynomial power(const Polynomial& base, uint32_t exponent) {
    if (exponent <= 1) {
        return exponent == 1 ? base : Polynomial(1);
    }
    const Polynomial half = power(base, exponent / 2);
    return exponent % 2 == 0 ? half * half : half * half * base;
}

size_t bits(const Rational& number) {
    return mpz_sizeinbase(number.get_num_mpz_t(), 2) + mpz_sizeinbase(number.get_den_mpz_t(), 2);
}

Rational power(const Rational& base, uint32_t exponent) {
    check_size(bits(base) * exponent <= max_number_bits);
    Rational result;
    mpz_pow_ui(result.get_num_mpz_t(), base.get_num_mpz_t(), exponent);
    mpz_pow_ui(result.get_den_mpz_t(), base.get_den_mpz_t(), exponent);
    return result;
}

Rational floor_of(const Rational& number) {
    Rational result;
    mpz_fdiv_q(result.get_num_mpz_t(), number.get_num_mpz_t(), number.get_den_mpz_t());
    return result;
}

}  // namespace checker

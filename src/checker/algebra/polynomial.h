#pragma once

// Sparse polynomials over GMP's rationals. FLINT's have an exponent for every variable in every
// term, which does not suit a script with ten thousand variables. All that is harder than adding
// and multiplying goes to FLINT: see elimination.h.

#include <gmpxx.h>

#include <compare>
#include <cstdint>
#include <map>
#include <set>
#include <vector>

namespace checker {

using Rational = mpq_class;
using Variable = uint32_t;
/// Variables in increasing order, each with a positive exponent.
using Monomial = std::vector<std::pair<Variable, uint32_t>>;

/// An operation that would pass one of these limits throws `Unsupported`.
inline constexpr uint32_t max_degree = 1U << 16;
inline constexpr size_t max_number_bits = size_t{1} << 24;
/// In one product: the pairs of terms, each weighted by the words of its coefficients.
inline constexpr size_t max_product_work = size_t{1} << 25;

void check_size(bool is_within_limits);

class Polynomial {
public:
    Polynomial() = default;
    explicit Polynomial(const Rational& constant) { add_term({}, constant); }
    static Polynomial variable(Variable var, uint32_t exponent = 1);

    /// No coefficient is zero.
    const std::map<Monomial, Rational>& terms() const { return terms_; }
    bool is_zero() const { return terms_.empty(); }
    bool is_constant() const { return is_zero() || terms_.rbegin()->first.empty(); }
    Rational constant_term() const;
    std::set<Variable> variables() const;
    uint32_t degree(Variable var) const;
    /// Those of var^0 up to var^degree.
    std::vector<Polynomial> coefficients(Variable var) const;
    /// The terms whose degree in `var` is below the bound.
    Polynomial truncated(Variable var, uint32_t bound) const;
    Polynomial derivative(Variable var) const;

    /// The c for which this is c times `primitive()`. For zero, it is 1.
    Rational content() const;
    /// The multiple with coprime integer coefficients, of which the last is positive. Polynomials
    /// that differ by a constant factor have the same.
    Polynomial primitive() const;

    void add_term(const Monomial& monomial, const Rational& coefficient);
    /// Adds a multiple of another polynomial.
    void add(const Polynomial& other, const Rational& factor);

    bool operator==(const Polynomial& other) const = default;
    /// Any order that serves for a table.
    bool operator<(const Polynomial& other) const { return terms_ < other.terms_; }

private:
    std::map<Monomial, Rational> terms_;
};

Polynomial operator+(Polynomial a, const Polynomial& b);
Polynomial operator-(Polynomial a, const Polynomial& b);
Polynomial operator*(const Polynomial& a, const Rational& factor);
Polynomial operator*(const Polynomial& a, const Polynomial& b);
Polynomial power(const Polynomial& base, uint32_t exponent);

/// Of numerator and denominator together.
size_t bits(const Rational& number);
Rational power(const Rational& base, uint32_t exponent);
Rational floor_of(const Rational& number);

}  // namespace checker

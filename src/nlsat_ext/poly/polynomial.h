#pragma once

#include <iosfwd>
#include <vector>

#include "nlsat_ext/poly/integer.h"
#include "nlsat_ext/poly/monomial.h"
#include "nlsat_ext/poly/univariate.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// Operations that would pass these limits throw `GiveUp`.
inline constexpr uint32_t max_degree = 1U << 16;
inline constexpr size_t max_terms = size_t{1} << 20;
inline constexpr size_t max_polynomial_bytes = size_t{256} << 20;
/// GMP cannot be interrupted either.
inline constexpr size_t max_number_bits = size_t{1} << 22;

/// Throws `GiveUp` if a number of this size passes the limit.
inline void check_bits(size_t bits) {
    if (bits > max_number_bits) [[unlikely]] {
        throw GiveUp("a number exceeds the size limit of " + std::to_string(max_number_bits) +
                     " bits");
    }
}

/// Throws `GiveUp` if this degree in one variable passes the limit.
inline void check_degree(size_t degree) {
    if (degree > max_degree) [[unlikely]] {
        throw GiveUp("a polynomial exceeds the degree limit of " + std::to_string(max_degree));
    }
}

/// Throws `GiveUp` if a polynomial of this size passes a limit.
void check_size(size_t terms, size_t bytes);

/// A sparse polynomial over the integers: non-zero terms by decreasing monomial.
/// Of two overloads, the one without a budget is for small operands: it cannot be interrupted.
class Polynomial {
public:
    Polynomial() = default;
    explicit Polynomial(Integer constant);
    Polynomial(const Univariate& polynomial, NumVar var);
    static Polynomial variable(NumVar var, uint32_t exponent = 1);

    size_t size() const { return terms_.size(); }
    const Integer& coefficient(size_t term) const { return terms_[term].coefficient; }

    Monomial monomial(size_t term) const {
        return {powers_.data() + terms_[term].first_power, terms_[term].power_count};
    }

    bool is_zero() const { return terms_.empty(); }
    bool is_constant() const { return powers_.empty(); }
    /// Whether it is 1 or -1.
    bool is_unit() const { return size() == 1 && is_constant() && abs(coefficient(0)).is_one(); }
    /// The sign of the first coefficient; for a constant, its sign.
    int leading_sign() const { return is_zero() ? 0 : coefficient(0).sign(); }
    Integer constant_term() const {
        return !is_zero() && monomial(size() - 1).empty() ? coefficient(size() - 1) : 0;
    }
    uint32_t degree(NumVar var) const;
    uint32_t total_degree() const;
    /// In increasing order.
    std::vector<NumVar> variables() const;
    /// Bits of the largest coefficient.
    size_t coefficient_bits() const;
    size_t hash() const;
    /// The cost of copying the polynomial, or of adding it to another.
    Ticks copy_ticks() const { return 1 + size() * sum_ticks(coefficient_bits()) + powers_.size(); }

    /// The coefficients of var^0 up to var^degree.
    std::vector<Polynomial> coefficients_in(NumVar var) const;
    /// The terms of degree at most `degree` in `var`.
    Polynomial reductum(NumVar var, uint32_t degree) const;
    Polynomial derivative(NumVar var) const;
    /// Replaces each variable v by `renamed(v)`, which keeps their order.
    template <typename Renamed>
    void rename(Renamed renamed) {
        for (Power& power : powers_) {
            power.var = renamed(power.var);
        }
    }
    /// Of a polynomial in at most one variable.
    Univariate to_univariate() const;

    /// Whether the content is 1 and the leading sign is positive.
    bool is_primitive() const;
    /// Divides by the content, and makes the leading sign positive. Returns the former sign.
    int make_primitive(Budget& budget);
    int make_primitive();
    Polynomial& operator*=(const Integer& factor);

    /// Adds a non-zero term whose monomial is less than all present. `TermSum` takes any order.
    void append(Integer coefficient, Monomial monomial);
    void reserve(size_t terms, size_t powers);

    bool operator==(const Polynomial& other) const = default;

    friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
    friend Polynomial operator-(const Polynomial& a, const Polynomial& b);
    /// Unlike the operator, this can be interrupted.
    friend Polynomial multiply(const Polynomial& a, const Polynomial& b, Budget& budget);

private:
    friend class TermSum;

    struct Term {
        Integer coefficient;
        uint32_t first_power;
        uint32_t power_count;

        bool operator==(const Term& other) const = default;
    };

    static Polynomial merge(const Polynomial& a, const Polynomial& b, bool subtract);
    void append_with_exponent(Integer coefficient, Monomial monomial, NumVar var,
                              uint32_t exponent);
    void append_product(Integer coefficient, Monomial a, Monomial b);
    void close_term(Integer coefficient, size_t first_power);

    std::vector<Term> terms_;
    std::vector<Power> powers_;
};

/// Sums terms that come in any order, in O(n log n).
class TermSum {
public:
    void add(Integer coefficient, Monomial monomial);
    void add(const Polynomial& polynomial, const Integer& factor);
    void add_product(const Polynomial& a, const Polynomial& b);
    Polynomial total(Budget& budget) &&;
    Polynomial total() &&;

private:
    Polynomial unsorted_;
};

Polynomial operator-(Polynomial a);
Polynomial operator*(const Polynomial& a, const Polynomial& b);
Polynomial operator*(Polynomial a, const Integer& factor);
Polynomial pow(const Polynomial& base, uint32_t exponent, Budget& budget);
/// The divisor divides the dividend.
Polynomial exact_quotient(const Polynomial& dividend, const Polynomial& divisor, Budget& budget);

/// The sum of parts[k] * numerator^k * denominator^(n - k), for k up to the last position n.
Polynomial at_quotient(std::span<const Polynomial> parts, const Polynomial& numerator,
                       const Integer& denominator, Budget& budget);

/// var - value, times the denominator.
Polynomial difference_from(NumVar var, const Rational& value);

/// The variables of either polynomial, in increasing order.
std::vector<NumVar> joint_variables(const Polynomial& a, const Polynomial& b);

/// Prints variable 3 as `x3`.
std::ostream& operator<<(std::ostream& out, const Polynomial& polynomial);

}  // namespace nlsat_ext

#pragma once

#include <cassert>
#include <cstdint>
#include <vector>

#include "nlsat_ext/poly/rational.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// A dense polynomial in one variable over the integers.
class Univariate {
public:
    Univariate() = default;
    /// Coefficients from the constant term up.
    explicit Univariate(std::vector<Integer> coefficients);

    const std::vector<Integer>& coefficients() const { return coefficients_; }
    const Integer& operator[](size_t power) const { return coefficients_[power]; }
    bool is_zero() const { return coefficients_.empty(); }
    /// Zero for every constant.
    uint32_t degree() const { return is_zero() ? 0 : coefficients_.size() - 1; }
    const Integer& leading() const {
        assert(!is_zero());
        return coefficients_.back();
    }
    /// Bits of the largest coefficient.
    size_t coefficient_bits() const;

    /// Divides by the content, and makes the leading coefficient positive.
    void make_primitive();

    int sign_at(const Rational& point, Budget& budget) const;
    /// The value at numerator / 2^scale, times 2^(scale * degree).
    Integer scaled_value_at(const Integer& numerator, size_t scale, Budget& budget) const;
    /// Whether the signs at lower / 2^scale and upper / 2^scale differ.
    bool changes_sign(const Integer& lower, const Integer& upper, size_t scale,
                      Budget& budget) const {
        return scaled_value_at(lower, scale, budget).sign() !=
               scaled_value_at(upper, scale, budget).sign();
    }

    bool operator==(const Univariate& other) const = default;

private:
    std::vector<Integer> coefficients_;
};

}  // namespace nlsat_ext

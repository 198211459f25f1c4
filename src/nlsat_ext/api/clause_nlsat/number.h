#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#pragma GCC visibility push(default)

namespace clause_nlsat {

/// An exact real algebraic number: a real root of a polynomial with integer coefficients.
class Number {
public:
    bool is_rational() const;
    /// The coefficients in decimal, from the constant term up. The polynomial is square-free, and
    /// minimal unless it is too large to factor. For p/q they are -p and q.
    std::vector<std::string> polynomial() const;
    /// Which real root of `polynomial()` it is, counted upward from 1.
    uint32_t root_index() const;

    /// Exact: "-22/7", or "root 2 of x^2 + x - 1".
    std::string to_string() const;
    /// With a relative error below 2^-47 in the range of normal doubles.
    double to_double() const;
    /// With so many digits after the point, cut off towards zero.
    std::string to_decimal(uint32_t digits) const;

private:
    friend struct Access;
    struct Data;
    explicit Number(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

    std::shared_ptr<const Data> data_;
};

}  // namespace clause_nlsat

#pragma GCC visibility pop

#pragma once

#include <algorithm>
#include <cassert>
#include <optional>
#include <span>
#include <vector>

#include "nlsat_ext/algebraic/algebraic.h"
#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {

/// Values for numeric variables.
class Point {
public:
    Point() = default;
    explicit Point(size_t dimension) : values_(dimension), approximations_(dimension) {}

    static Point all_zero(size_t dimension);

    size_t dimension() const { return values_.size(); }
    bool has(NumVar var) const { return values_[var].has_value(); }
    const Algebraic& operator[](NumVar var) const {
        assert(var < dimension() && has(var));
        return *values_[var];
    }
    /// Whether each of the variables, except `ignored`, has a value.
    bool has_all(std::span<const NumVar> variables, NumVar ignored = no_var) const {
        return std::all_of(variables.begin(), variables.end(), [&](NumVar var) {
            return var == ignored || (var < dimension() && has(var));
        });
    }
    /// See `Algebraic::approximate`.
    double approximation(NumVar var) const { return approximations_[var]; }

    void set(NumVar var, Algebraic value) {
        approximations_[var] = value.approximate();
        values_[var] = std::move(value);
    }

    /// New variables have no value.
    void resize(size_t dimension) {
        values_.resize(dimension);
        approximations_.resize(dimension);
    }

    /// Adds a variable, with this value.
    void append(Algebraic value) {
        approximations_.push_back(value.approximate());
        values_.emplace_back(std::move(value));
    }

private:
    std::vector<std::optional<Algebraic>> values_;
    std::vector<double> approximations_;
};

/// Replaces every variable that has a rational value, except `kept`, by that value. The result is
/// scaled by a positive integer to clear the denominators.
Polynomial substitute_rationals(const Polynomial& polynomial, const Point& point, NumVar kept,
                                Budget& budget);

/// The same as a dense polynomial in `kept`, or nothing if an irrational value remains.
std::optional<Univariate> substitute_all(const Polynomial& polynomial, const Point& point,
                                         NumVar kept, Budget& budget);

}  // namespace nlsat_ext

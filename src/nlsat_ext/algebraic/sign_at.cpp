#include "nlsat_ext/algebraic/sign_at.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "nlsat_ext/algebraic/number_field.h"

namespace nlsat_ext {
namespace {

/// A number within radius / 2^precision of centre / 2^precision.
struct Ball {
    Integer centre;
    Integer radius;
};

Ball multiply(const Ball& a, const Ball& b, size_t precision) {
    const Integer spread = abs(a.centre) * b.radius + (abs(b.centre) + b.radius) * a.radius;
    // One unit each for rounding the centre and the radius down.
    return {(a.centre * b.centre) >> precision, (spread >> precision) + 2};
}

Ball enclose(const Polynomial& polynomial, const std::vector<NumVar>& variables, const Point& point,
             size_t precision, Budget& budget) {
    const Ticks ball_ticks = 16 + 2 * product_ticks(precision, precision);
    // powers[i] holds the first, second, ... power of variables[i].
    std::vector<std::vector<Ball>> powers;
    for (const NumVar var : variables) {
        std::vector<Ball> list{{point[var].scaled_floor(precision), 1}};
        for (const uint32_t degree = polynomial.degree(var); list.size() < degree;) {
            budget.spend(ball_ticks);
            list.push_back(multiply(list.back(), list.front(), precision));
        }
        powers.push_back(std::move(list));
    }
    Ball sum;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        std::optional<Ball> product;
        for (const Power& power : polynomial.monomial(term)) {
            budget.spend(ball_ticks);
            const Ball& factor = powers[position_of(power.var, variables)][power.exponent - 1];
            product = product ? multiply(*product, factor, precision) : factor;
        }
        const Integer& coefficient = polynomial.coefficient(term);
        if (product) {
            sum.centre.add_product(coefficient, product->centre);
            sum.radius.add_product(abs(coefficient), product->radius);
        } else {
            sum.centre += coefficient << precision;
        }
    }
    return sum;
}

/// Returns B such that the value is zero or at least 2^-B in magnitude. By Liouville's inequality
/// B = D * (log L + sum of N_i * h_i) will do: D bounds the degree of the field of the values, L is
/// the sum of the coefficients' magnitudes, N_i the degree in variable i, and h_i the Weil height
/// of its value, at most log(norm of the minimal polynomial) / degree. A square-free
/// multiple of that polynomial only raises the bound, as its degree is a factor of D too.
double separation_bits(const Polynomial& polynomial, const std::vector<NumVar>& variables,
                       const Point& point) {
    double field_degree = 1;
    double height = static_cast<double>(polynomial.coefficient_bits()) +
                    std::log2(static_cast<double>(polynomial.size()));
    for (auto var = variables.begin(); var != variables.end(); ++var) {
        const Univariate& defining = point[*var].defining_polynomial();
        const double degree = defining.degree();
        // Each conjugate met before lies in the field already, and is one root fewer to adjoin.
        std::vector<Algebraic> conjugates;
        for (auto earlier = variables.begin(); earlier != var; ++earlier) {
            const Algebraic& value = point[*earlier];
            if (value.defining_polynomial() == defining &&
                std::find(conjugates.begin(), conjugates.end(), value) == conjugates.end()) {
                conjugates.push_back(value);
            }
        }
        if (std::find(conjugates.begin(), conjugates.end(), point[*var]) == conjugates.end()) {
            field_degree *= degree - static_cast<double>(conjugates.size());
        }
        const double log_norm =
            static_cast<double>(defining.coefficient_bits()) + std::log2(degree + 1) / 2;
        height += polynomial.degree(*var) * log_norm / degree;
    }
    return field_degree * (height + 1);
}

/// The sign of a polynomial all of whose variables have irrational values.
int irrational_sign(const Polynomial& polynomial, const Point& point, Budget& budget) {
    constexpr size_t first_precision = 128;
    const std::vector<NumVar> variables = polynomial.variables();
    // A value below 2^-zero_bits is zero.
    double zero_bits = std::numeric_limits<double>::infinity();
    if (variables.size() == 1 && point[variables.front()].is_root_of(polynomial.to_univariate())) {
        return 0;
    }
    for (size_t precision = first_precision;; precision *= 2) {
        const Ball value = enclose(polynomial, variables, point, precision, budget);
        if (abs(value.centre) > value.radius) {
            return value.centre.sign();
        }
        if (variables.size() > 1 && precision == first_precision) {
            if (const std::optional<FieldElement> element =
                    value_in_one_field(polynomial, point, budget)) {
                return element->sign(budget);
            }
            zero_bits = separation_bits(polynomial, variables, point);
        }
        const auto magnitude_bits = static_cast<double>(value.radius.bits() + 1);
        if (magnitude_bits + zero_bits < static_cast<double>(precision)) {
            return 0;
        }
        check_bits(2 * precision);
    }
}

}  // namespace

int sign_at(const Polynomial& polynomial, const Point& point, Budget& budget) {
    const std::optional<int> sign = filtered_sign_at(polynomial, point);
    return sign ? *sign : unfiltered_sign_at(polynomial, point, budget);
}

std::optional<int> filtered_sign_at(const Polynomial& polynomial, const Point& point) {
    // Within this range no product overflows unnoticed or loses digits. NaN is outside.
    const auto in_range = [](double value) {
        return std::abs(value) > 0x1p-950 && std::abs(value) < 0x1p950;
    };
    double sum = 0;
    double magnitude = 0;
    uint32_t most_factors = 0;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        int64_t exponent = 0;
        double product = polynomial.coefficient(term).split(exponent);
        if (exponent != 0) {
            product = std::ldexp(product, static_cast<int>(std::min<int64_t>(exponent, 2000)));
        }
        uint32_t factors = 1;
        for (const Power& power : polynomial.monomial(term)) {
            const double value = point.approximation(power.var);
            if (value == 0) {
                product = 0;
                break;
            }
            for (uint32_t i = 0; i < power.exponent; ++i) {
                product *= value;
            }
            // The partial products run monotonically between two that are checked.
            if (!in_range(product)) {
                return std::nullopt;
            }
            factors += power.exponent;
        }
        sum += product;
        magnitude += std::abs(product);
        most_factors = std::max(most_factors, factors);
    }
    // Each factor brings a relative error below 2^-48 and a rounding, each addition a rounding.
    const double relative_error =
        most_factors * 0x1p-47 + static_cast<double>(polynomial.size()) * 0x1p-52;
    if (magnitude == 0) {
        return 0;
    }
    if (std::abs(sum) > magnitude * relative_error) {
        return sum > 0 ? 1 : -1;
    }
    return std::nullopt;
}

bool may_vanish_at(const Polynomial& polynomial, const Point& point, size_t precision,
                   Budget& budget) {
    check_bits(precision);
    if (const std::optional<int> sign = filtered_sign_at(polynomial, point)) {
        return *sign == 0;
    }
    const Ball value = enclose(polynomial, polynomial.variables(), point, precision, budget);
    return abs(value.centre) <= value.radius;
}

int unfiltered_sign_at(const Polynomial& polynomial, const Point& point, Budget& budget) {
    budget.spend(4 * polynomial.size());
    if (const std::optional<Univariate> value = substitute_all(polynomial, point, no_var, budget)) {
        return value->is_zero() ? 0 : value->leading().sign();
    }
    const Polynomial remaining = substitute_rationals(polynomial, point, no_var, budget);
    if (remaining.is_constant()) {
        return remaining.leading_sign();
    }
    return irrational_sign(remaining, point, budget);
}

}  // namespace nlsat_ext

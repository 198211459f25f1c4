#include "checker/algebra/point.h"

#include <algorithm>
#include <cassert>

#include "checker/algebra/elimination.h"

namespace checker {
namespace {

/// No term has this variable.
constexpr Variable spare_variable = UINT32_MAX;

/// At least the binary logarithm of the *length*: the sum of the coefficients' magnitudes.
double length_bits(const Polynomial& polynomial) {
    Rational length;
    for (const auto& [monomial, coefficient] : polynomial.terms()) {
        length += abs(coefficient);
    }
    return static_cast<double>(bits(length));
}

/// Long division in `var`, by a polynomial in that variable alone.
Polynomial remainder(const Polynomial& dividend, const Polynomial& divisor, Variable var) {
    std::vector<Polynomial> rest = dividend.coefficients(var);
    const std::vector<Polynomial> by = divisor.coefficients(var);
    for (; rest.size() >= by.size(); rest.pop_back()) {
        for (size_t i = 0; i + 1 < by.size(); ++i) {
            rest[rest.size() - by.size() + i].add(
                rest.back(), -by[i].constant_term() / by.back().constant_term());
        }
    }
    Polynomial result;
    for (uint32_t exponent = 0; exponent < rest.size(); ++exponent) {
        result.add(rest[exponent] * Polynomial::variable(var, exponent), 1);
    }
    return result;
}

}  // namespace

size_t place_of(const Algebraic& number, const std::vector<Algebraic>& roots) {
    const auto next = std::lower_bound(roots.begin(), roots.end(), number);
    return 2 * (next - roots.begin()) + (next != roots.end() && *next == number ? 1 : 0);
}

Polynomial Point::reduced(Polynomial polynomial) const {
    for (const Variable var : polynomial.variables()) {
        if (has(var)) {
            polynomial = remainder(polynomial, values_.at(var).minimal_polynomial(var), var);
        }
    }
    return polynomial;
}

// A ball that excludes zero gives the sign. One that is narrower than any value other than zero can
// be proves a zero. With a single variable left, there is no zero to prove: the minimal polynomial
// divides every polynomial that vanishes at its root.
int Point::sign(const Polynomial& polynomial) const {
    const Polynomial rest = reduced(polynomial);
    if (rest.is_constant()) {
        return sgn(rest.constant_term());
    }
    const Polynomial integral = rest * Rational(1 / abs(rest.content()));
    const double zero_bits = separation_bits(integral);
    for (slong precision = 64;; precision *= 2) {
        check_size(static_cast<size_t>(precision) <= max_number_bits);
        Ball value;
        enclose(value, integral, precision);
        if (arb_contains_zero(value) == 0) {
            return arb_is_positive(value) != 0 ? 1 : -1;
        }
        // It holds zero, so the value is at most twice its radius.
        if (zero_bits < max_number_bits &&
            mag_cmp_2exp_si(&value->rad, -static_cast<slong>(zero_bits) - 3) < 0) {
            return 0;
        }
    }
}

// Liouville's inequality. Let P have integer coefficients and the degree N_i in its i-th variable,
// whose value has the height h_i, and let the values generate a field of degree at most D. Then P
// is zero there, or
//
//     log |P| >= -D (log length(P) + sum of N_i h_i).
//
// The height of a number is at most log length(f) / degree(f), for its minimal polynomial f.
double Point::separation_bits(const Polynomial& polynomial) const {
    double field_degree = 1;
    double size = length_bits(polynomial);
    for (const Variable var : polynomial.variables()) {
        const Polynomial minimal = values_.at(var).minimal_polynomial(var);
        field_degree *= minimal.degree(var);
        size += polynomial.degree(var) * length_bits(minimal) / minimal.degree(var);
    }
    return field_degree * size;
}

void Point::enclose(Ball& sum, const Polynomial& polynomial, slong precision) const {
    std::map<Variable, Ball> coordinates;
    for (const Variable var : polynomial.variables()) {
        values_.at(var).enclose(coordinates[var], precision);
    }
    FlintRational number;
    Ball term;
    Ball factor;
    for (const auto& [monomial, coefficient] : polynomial.terms()) {
        fmpq_set_mpq(number, coefficient.get_mpq_t());
        arb_set_fmpq(term, number, precision);
        for (const auto& [var, exponent] : monomial) {
            arb_pow_ui(factor, coordinates[var], exponent, precision);
            arb_mul(term, term, factor, precision);
        }
        arb_add(sum, sum, term, precision);
    }
}

/// It is the one root of t - p.
Algebraic Point::value(const Polynomial& polynomial) const {
    if (polynomial.is_constant()) {
        return Algebraic(polynomial.constant_term());
    }
    if (const Variable var = *polynomial.variables().begin();
        polynomial == Polynomial::variable(var)) {
        return values_.at(var);
    }
    constexpr Variable t = spare_variable - 1;
    return sign_table(Polynomial::variable(t) - polynomial, t).roots.at(0);
}

// The roots are among those of the norm. Between two of those the sign is constant, so any rational
// number there shows it. Most roots then show as a change of sign, and need no proof of a zero.
SignTable Point::sign_table(const Polynomial& polynomial, Variable var) const {
    assert(!has(var));
    const Polynomial rest = reduced(polynomial);
    const std::vector<Polynomial> coefficients = rest.coefficients(var);
    if (std::ranges::all_of(coefficients, [&](const auto& each) { return sign(each) == 0; })) {
        return {{}, {0}};
    }
    const bool is_own_norm = rest.variables() == std::set{var};
    const std::vector<Algebraic> candidates = Algebraic::roots_of(norm(rest, var));
    Point extended = *this;
    const auto sign_at = [&](const Algebraic& value) {
        extended.assign(var, value);
        return extended.sign(rest);
    };
    const Rational below = candidates.empty() ? Rational(0) : candidates[0].floor();
    SignTable table{{}, {sign_at(Algebraic(below - 1))}};
    for (size_t i = 0; i < candidates.size(); ++i) {
        const Rational above = i + 1 < candidates.size() ? between(candidates[i], candidates[i + 1])
                                                         : candidates[i].floor() + 1;
        const int sign_above = sign_at(Algebraic(above));
        if (is_own_norm || sign_above != table.signs.back() || sign_at(candidates[i]) == 0) {
            table.roots.push_back(candidates[i]);
            table.signs.insert(table.signs.end(), {0, sign_above});
        }
    }
    return table;
}

// A polynomial in `var` alone that is not zero, and that the given one divides at this point.
//
// The resultants with the minimal polynomials give the product of p over all conjugate points. That
// is zero if p vanishes identically at one of them. The product of t + p never is, and its lowest
// coefficient that is not zero is the product of p over the other points, which include this one.
Polynomial Point::norm(const Polynomial& polynomial, Variable var) const {
    const auto over_conjugates = [&](Polynomial product) {
        for (const Variable other : polynomial.variables()) {
            if (other != var) {
                product = resultant(values_.at(other).minimal_polynomial(other),
                                    product.primitive(), other);
            }
        }
        return product;
    };
    if (Polynomial product = over_conjugates(polynomial); !product.is_zero()) {
        return product;
    }
    const std::vector<Polynomial> by_power =
        over_conjugates(Polynomial::variable(spare_variable) + polynomial)
            .coefficients(spare_variable);
    return *std::ranges::find_if_not(by_power, &Polynomial::is_zero);
}

}  // namespace checker

#include "nlsat_ext/algebraic/calculator.h"

#include <algorithm>
#include <cassert>
#include <set>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/poly/gcd.h"
#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {
namespace {

/// Taking remainders by an input's polynomial bounds the degrees, but lengthens the coefficients
/// and so the proof of a zero. It waits until a degree is this many times that of the input.
constexpr uint32_t reduction_threshold = 4;

/// A variable of degree 1, whose value's degree is at least the product of those of the others.
/// Members of a number field have a cheaper proof.
std::optional<NumVar> possible_result(const Polynomial& polynomial, const Point& point) {
    const std::vector<NumVar> variables = polynomial.variables();
    double all_degrees = 1;
    for (const NumVar var : variables) {
        all_degrees *= point[var].degree_bound();
    }
    const auto found = std::ranges::find_if(variables, [&](NumVar var) {
        const double degree = point[var].degree_bound();
        return degree * degree >= all_degrees && point[var].field_element() == nullptr &&
               polynomial.degree(var) == 1;
    });
    return variables.size() > 2 && found != variables.end() ? std::optional(*found) : std::nullopt;
}

}  // namespace

Quantity Calculator::input(const Algebraic& value) {
    if (value.is_rational()) {
        return value.rational();
    }
    // Equal inputs share a variable, so that they cancel. A member of a number field keeps its own,
    // since an equal number need not remember the same field.
    const bool may_share = value.field_element() == nullptr;
    const auto known = may_share ? variable_of_.find(value) : variable_of_.end();
    const NumVar var = known == variable_of_.end() ? spare_variable() : known->second;
    if (known == variable_of_.end()) {
        inputs_.append(value);
        if (may_share) {
            variable_of_.emplace(value, var);
        }
    }
    return variable(var);
}

Quantity Calculator::variable(NumVar var) {
    return Quantity(Quotient{Polynomial::variable(var), Polynomial(1)});
}

bool Calculator::is_algebraic(const Quantity& number) const {
    return !number.quotient_ || (inputs_.has_all(number.quotient_->numerator.variables()) &&
                                 inputs_.has_all(number.quotient_->denominator.variables()));
}

NumVar Calculator::add_symbol() {
    const NumVar var = spare_variable();
    inputs_.resize(var + 1);
    return var;
}

Quantity Calculator::sum(const Quantity& a, const Quantity& b) {
    if (!a.quotient_ && !b.quotient_) {
        pay_for(a.rational_, b.rational_);
        return a.rational_ + b.rational_;
    }
    const Quotient left = as_quotient(a);
    const Quotient right = as_quotient(b);
    if (left.denominator == right.denominator) {
        return reduced(left.numerator + right.numerator, left.denominator);
    }
    return reduced(multiply(left.numerator, right.denominator, budget_) +
                       multiply(right.numerator, left.denominator, budget_),
                   multiply(left.denominator, right.denominator, budget_));
}

Quantity Calculator::difference(const Quantity& a, const Quantity& b) {
    return sum(a, product(Rational(-1), b));
}

Quantity Calculator::product(const Quantity& a, const Quantity& b) {
    if (!a.quotient_ && !b.quotient_) {
        check_bits(a.rational_.numerator().bits() + b.rational_.numerator().bits());
        pay_for(a.rational_, b.rational_);
        return a.rational_ * b.rational_;
    }
    const Quotient left = as_quotient(a);
    const Quotient right = as_quotient(b);
    return reduced(multiply(left.numerator, right.numerator, budget_),
                   multiply(left.denominator, right.denominator, budget_));
}

Quantity Calculator::quotient(const Quantity& dividend, const Quantity& divisor) {
    assert(!divisor.is_plainly_zero());
    const Quotient parts = as_quotient(divisor);
    return product(dividend, reduced(parts.denominator, parts.numerator));
}

Quantity Calculator::power(Quantity base, Integer exponent) {
    assert(exponent.sign() >= 0);
    Quantity result = Rational(1);
    while (!exponent.is_zero()) {
        budget_.spend(sum_ticks(exponent.bits()));
        if (exponent.modulo(2) == 1) {
            result = product(result, base);
        }
        exponent >>= 1;
        if (!exponent.is_zero()) {
            base = product(base, base);
        }
    }
    return result;
}

Quantity Calculator::root(const Quantity& radicand, const Integer& degree) {
    const Integer bounded = std::min(degree, Integer(max_degree + 1));
    const std::vector<Algebraic> roots = roots_of(as_quotient(radicand), bounded.small_value());
    ensure(!roots.empty(), "a negative number has no even root");
    return input(roots.back());
}

/// By bisection, since signs need no polynomial for the number.
Integer Calculator::floor(const Quantity& number) {
    if (!number.quotient_) {
        pay_for(number.rational_, number.rational_);
        return floor_quotient(number.rational_.numerator(), number.rational_.denominator());
    }
    const auto reaches = [&](const Integer& bound) {
        return sign(difference(number, Rational(bound))) >= 0;
    };
    Integer above = 2;
    while (reaches(above) || !reaches(-above)) {
        above *= above;
    }
    Integer reached = -above;
    while (above - reached > 1) {
        const Integer middle = (reached + above) >> 1;
        (reaches(middle) ? reached : above) = middle;
    }
    return reached;
}

int Calculator::sign(const Quantity& number) {
    if (!number.quotient_) {
        return number.rational_.sign();
    }
    return sign_of(number.quotient_->numerator) * sign_of(number.quotient_->denominator);
}

Algebraic Calculator::value(const Quantity& number) {
    if (!number.quotient_) {
        return number.rational_;
    }
    if (!is_algebraic(number)) {
        throw GiveUp("incomplete: a value in the model is not algebraic");
    }
    const auto& [numerator, denominator] = *number.quotient_;
    if (!denominator.is_constant()) {
        return roots_of(*number.quotient_, 1).at(0);
    }
    const NumVar first = numerator.variables().front();
    return numerator == Polynomial::variable(first) * denominator.coefficient(0)
               ? inputs_[first]
               : value_at(numerator, denominator.coefficient(0), inputs_, budget_);
}

Quotient Calculator::as_quotient(const Quantity& number) {
    if (number.quotient_) {
        return *number.quotient_;
    }
    return {Polynomial(number.rational_.numerator()), Polynomial(number.rational_.denominator())};
}

Quantity Calculator::reduced(const Polynomial& numerator, const Polynomial& denominator) {
    if (numerator.is_zero()) {
        return Rational(0);
    }
    if (!inputs_.has_all(denominator.variables())) {
        // Functions look for symbols among the summands of their arguments.
        if (const Polynomial common = gcd(numerator, denominator, budget_); !common.is_constant()) {
            return reduced(exact_quotient(numerator, common, budget_),
                           exact_quotient(denominator, common, budget_));
        }
    }
    // As the coefficients of one polynomial, both get the same scale.
    Polynomial both =
        numerator + multiply(Polynomial::variable(spare_variable()), denominator, budget_);
    budget_.spend(4 * both.copy_ticks());
    std::set<NumVar> overgrown;
    for (size_t term = 0; term < both.size(); ++term) {
        for (const auto [var, exponent] : both.monomial(term)) {
            if (var != spare_variable() && inputs_.has(var) &&
                exponent >= reduction_threshold * inputs_[var].degree_bound()) {
                overgrown.insert(var);
            }
        }
    }
    for (const NumVar var : overgrown) {
        const Polynomial modulus(inputs_[var].defining_polynomial(), var);
        both = pseudo_remainder(both, modulus, var, budget_).remainder;
    }
    std::vector<Polynomial> parts = both.coefficients_in(spare_variable());
    ensure(parts.size() == 2, "a number is divided by zero");
    if (parts[1] != Polynomial(1)) {
        both.make_primitive(budget_);
        parts = both.coefficients_in(spare_variable());
    }
    if (parts[0].is_zero()) {
        return Rational(0);
    }
    if (parts[0].is_constant() && parts[1].is_constant()) {
        return Rational(parts[0].coefficient(0), parts[1].coefficient(0));
    }
    return Quantity(Quotient{std::move(parts[0]), std::move(parts[1])});
}

/// The proof of a zero costs more with each input's degree. If one input may be the result of the
/// others, as in y = sqrt 2 + sqrt 3 + sqrt 5, it is cheaper to solve for it, and compare.
int Calculator::sign_of(const Polynomial& polynomial) {
    constexpr size_t precision = 128;
    const std::optional<NumVar> result = possible_result(polynomial, inputs_);
    if (result && may_vanish_at(polynomial, inputs_, precision, budget_)) {
        const std::vector<Algebraic> roots = roots_at(polynomial, *result, inputs_, budget_).roots;
        if (!roots.empty() && roots.front() == inputs_[*result]) {
            return 0;
        }
    }
    return unfiltered_sign_at(polynomial, inputs_, budget_);
}

std::vector<Algebraic> Calculator::roots_of(const Quotient& number, uint32_t degree) {
    const NumVar t = spare_variable();
    const Polynomial equation =
        multiply(Polynomial::variable(t, degree), number.denominator, budget_) - number.numerator;
    return roots_at(equation, t, inputs_, budget_).roots;
}

/// Bringing a fraction to lowest terms costs many products.
void Calculator::pay_for(const Rational& a, const Rational& b) {
    const size_t denominator_bits = a.denominator().bits() + b.denominator().bits();
    check_bits(denominator_bits);
    budget_.spend(product_ticks(a.bits(), b.bits()) +
                  8 * product_ticks(a.bits() + b.bits(), denominator_bits));
}

}  // namespace nlsat_ext

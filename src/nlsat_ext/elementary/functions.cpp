#include "nlsat_ext/elementary/functions.h"

#include <cmath>
#include <numbers>

#include "nlsat_ext/algebraic/root_isolation.h"

namespace nlsat_ext {
namespace {

/// Of the numerator and the denominator of a factor that is multiplied out, and of the parts of pi
/// whose cosine is computed.
constexpr int64_t max_expanded = 24;

bool is_small(const Rational& factor) {
    return abs(factor.numerator()) <= max_expanded && factor.denominator() <= max_expanded;
}

Quantity opposite(const Quantity& number, Calculator& calculator) {
    return calculator.product(Rational(-1), number);
}

/// Calls `take(symbol, factor)` for each summand that is a multiple of one symbol, and returns the
/// sum of all that it has not taken.
template <typename Take>
Quantity without_summands(Quantity number, SymbolicCalculator& calculator, Take take) {
    const auto [numerator, denominator] = Calculator::as_quotient(number);
    for (size_t term = 0; term < numerator.size() && denominator.is_constant(); ++term) {
        const Monomial monomial = numerator.monomial(term);
        if (monomial.size() != 1 || monomial[0].exponent != 1 ||
            calculator.alphabet().algebraic.has(monomial[0].var)) {
            continue;
        }
        const Rational factor(numerator.coefficient(term), denominator.coefficient(0));
        if (take(Symbol(calculator.alphabet().symbols.at(monomial[0].var)), factor)) {
            number = calculator.difference(
                number, calculator.product(factor, Calculator::variable(monomial[0].var)));
        }
    }
    return number;
}

/// It is the opposite for the opposite number, and costs no enclosure.
int written_sign(const Quantity& number) {
    const auto [numerator, denominator] = Calculator::as_quotient(number);
    return numerator.leading_sign() * denominator.leading_sign();
}

/// The base is positive.
Quantity rational_power(const Quantity& base, const Rational& exponent, Calculator& calculator) {
    const Quantity root =
        exponent.is_integer() ? base : calculator.root(base, exponent.denominator());
    const Quantity power = calculator.power(root, abs(exponent.numerator()));
    return exponent.sign() < 0 ? calculator.quotient(Rational(1), power) : power;
}

CirclePoint turned(const CirclePoint& a, const CirclePoint& b, Calculator& calculator) {
    const auto product = [&](const Quantity& x, const Quantity& y) {
        return calculator.product(x, y);
    };
    return {calculator.difference(product(a.cosine, b.cosine), product(a.sine, b.sine)),
            calculator.sum(product(a.sine, b.cosine), product(a.cosine, b.sine))};
}

/// The roots of Chebyshev's polynomial U(n - 1) are cos(k pi / n), for k from 1 to n - 1.
Algebraic cosine_of_pi_times(const Rational& factor, Budget& budget) {
    const int64_t parts = factor.denominator().small_value();
    int64_t taken = (factor.numerator() % Integer(2 * parts)).small_value();
    taken = std::min(taken, 2 * parts - taken);
    if (parts == 1) {
        return Rational(taken == 0 ? 1 : -1);
    }
    Polynomial lower;
    Polynomial higher(1);
    for (int64_t degree = 1; degree < parts; ++degree) {
        lower = std::exchange(higher, higher * Polynomial::variable(0) * 2 - lower);
    }
    return isolate_roots(higher.to_univariate(), budget).roots.at(parts - 1 - taken);
}

Quantity other_coordinate(const Quantity& one, Calculator& calculator) {
    return calculator.root(calculator.difference(Rational(1), calculator.power(one, 2)), 2);
}

/// The angle from 0 to pi/2 whose cosine has this square, if that is plain to see.
std::optional<Quantity> plain_angle(const Quantity& square, SymbolicCalculator& calculator) {
    if (calculator.is_algebraic(square)) {
        // Most cosines are no special ones, and a double tells which to try.
        const double near = std::acos(std::sqrt(to_double(calculator.enclosure(square, 50).upper)));
        const double turns = std::isnan(near) ? 0 : near / std::numbers::pi;
        const Rational part =
            simplest_from(Rational::from_double(turns - 1e-6), Rational::from_double(turns + 1e-6));
        if (is_small(part)) {
            const Quantity cosine = calculator.input(cosine_of_pi_times(part, calculator.budget()));
            if (calculator.cancels(calculator.difference(square, calculator.power(cosine, 2)))) {
                return pi_times(part, calculator);
            }
        }
        return std::nullopt;
    }
    for (const auto& [var, symbol] : std::map(calculator.alphabet().symbols)) {
        const bool is_sine = symbol.function == Elementary::sin;
        if ((is_sine || symbol.function == Elementary::cos) &&
            calculator.cancels(
                calculator.difference(square, calculator.power(Calculator::variable(var), 2)))) {
            const Quantity angle =
                calculator.difference(symbol.argument, pi_times({is_sine ? 1 : 0, 2}, calculator));
            const Integer nearest = calculator.floor(calculator.sum(
                calculator.quotient(angle, pi_times(1, calculator)), Rational(1, 2)));
            const Quantity rest = calculator.difference(angle, pi_times(nearest, calculator));
            return calculator.product(Rational(calculator.sign(rest)), rest);
        }
    }
    return std::nullopt;
}

}  // namespace

Quantity pi_times(const Rational& factor, SymbolicCalculator& calculator) {
    return calculator.product(factor, calculator.symbol(Elementary::pi, Rational(0)));
}

Quantity exp_of(const Quantity& argument, SymbolicCalculator& calculator) {
    Quantity result = Rational(1);
    const Quantity rest =
        without_summands(argument, calculator, [&](const Symbol& symbol, const Rational& factor) {
            const bool is_taken = symbol.function == Elementary::log &&
                                  (is_small(factor) || (factor.is_integer() && factor.bits() < 14));
            if (is_taken) {
                result =
                    calculator.product(result, rational_power(symbol.argument, factor, calculator));
            }
            return is_taken;
        });
    if (calculator.cancels(rest)) {
        return result;
    }
    Rational multiple = written_sign(rest);
    if (const auto [numerator, denominator] = Calculator::as_quotient(rest);
        numerator.is_constant() && denominator == Polynomial(1) &&
        is_small(numerator.constant_term())) {
        multiple = numerator.constant_term();
    }
    const Quantity unit = calculator.symbol(Elementary::exp, calculator.quotient(rest, multiple));
    return calculator.product(result, rational_power(unit, multiple, calculator));
}

Quantity log_of(const Quantity& argument, SymbolicCalculator& calculator) {
    Quantity rest = argument;
    Quantity result = Rational(0);
    const auto [numerator, denominator] = Calculator::as_quotient(argument);
    for (const auto& [side, sign] : {std::pair(numerator, 1), std::pair(denominator, -1)}) {
        for (const auto& [var, exponent] : side.size() == 1 ? side.monomial(0) : Monomial()) {
            const auto symbol = calculator.alphabet().symbols.find(var);
            if (symbol != calculator.alphabet().symbols.end() &&
                symbol->second.function == Elementary::exp) {
                const Rational times = sign * static_cast<int64_t>(exponent);
                result = calculator.sum(result, calculator.product(times, symbol->second.argument));
                rest = calculator.quotient(
                    rest, rational_power(Calculator::variable(var), times, calculator));
            }
        }
    }
    if (calculator.cancels(calculator.difference(rest, Rational(1)))) {
        return result;
    }
    return calculator.symbol(Elementary::log, argument);
}

CirclePoint point_at(const Quantity& angle, SymbolicCalculator& calculator) {
    CirclePoint result{Rational(1), Rational(0)};
    const auto turn = [&](CirclePoint by, const Integer& times) {
        by.sine = calculator.product(Rational(times.sign()), by.sine);
        for (Integer count = 0; count < abs(times); count += 1) {
            result = turned(result, by, calculator);
        }
        return true;
    };
    const auto special = [&](const Rational& factor) {
        return calculator.input(cosine_of_pi_times(factor, calculator.budget()));
    };
    const Quantity rest =
        without_summands(angle, calculator, [&](const Symbol& symbol, const Rational& factor) {
            if (symbol.function == Elementary::pi && factor.denominator() <= max_expanded) {
                return turn({special(factor), special(Rational(1, 2) - factor)}, 1);
            }
            return symbol.function == Elementary::acos && factor.is_integer() && is_small(factor) &&
                   turn({symbol.argument, other_coordinate(symbol.argument, calculator)},
                        factor.numerator());
        });
    if (!calculator.cancels(rest)) {
        const int sign = written_sign(rest);
        const Quantity plain = calculator.product(Rational(sign), rest);
        turn({calculator.symbol(Elementary::cos, plain), calculator.symbol(Elementary::sin, plain)},
             sign);
    }
    return result;
}

Quantity acos_of(const Quantity& cosine, SymbolicCalculator& calculator) {
    const int sign = calculator.sign(cosine);
    if (sign <= 0) {
        return sign == 0 ? pi_times({1, 2}, calculator)
                         : calculator.difference(pi_times(1, calculator),
                                                 acos_of(opposite(cosine, calculator), calculator));
    }
    if (calculator.sign(calculator.difference(cosine, Rational(1))) == 0) {
        return Rational(0);
    }
    const std::optional<Quantity> plain = plain_angle(calculator.power(cosine, 2), calculator);
    return plain ? *plain : calculator.symbol(Elementary::acos, cosine);
}

Quantity asin_of(const Quantity& sine, SymbolicCalculator& calculator) {
    return calculator.difference(pi_times({1, 2}, calculator), acos_of(sine, calculator));
}

}  // namespace nlsat_ext

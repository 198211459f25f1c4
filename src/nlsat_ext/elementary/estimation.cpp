#include "nlsat_ext/elementary/estimation.h"

#include "nlsat_ext/poly/term_by_term.h"

namespace nlsat_ext {
namespace {

bool is_only_zero(const Enclosure& enclosure) {
    return enclosure.lower.sign() == 0 && enclosure.upper.sign() == 0;
}

}  // namespace

Enclosure Estimation::value(const Polynomial& polynomial) {
    return value_term_by_term(polynomial, arithmetic_, Enclosure::point,
                              [&](NumVar var) { return value_of_variable(var); });
}

Enclosure Estimation::value(const Quantity& number) {
    const auto [numerator, denominator] = Calculator::as_quotient(number);
    return arithmetic_.product(value(numerator), arithmetic_.reciprocal(value(denominator)));
}

Enclosure Estimation::slope(const Polynomial& polynomial, NumVar unknown) {
    Enclosure total;
    for (const NumVar var : polynomial.variables()) {
        if (const Enclosure inner = slope_of_variable(var, unknown); !is_only_zero(inner)) {
            total = arithmetic_.sum(total,
                                    arithmetic_.product(value(polynomial.derivative(var)), inner));
        }
    }
    return total;
}

const Enclosure& Estimation::value_of_variable(NumVar var) {
    if (const auto known = values_.find(var); known != values_.end()) {
        return known->second;
    }
    if (alphabet_.algebraic.has(var)) {
        return values_.emplace(var, arithmetic_.around(alphabet_.algebraic[var])).first->second;
    }
    const auto& [function, argument, degree] = alphabet_.symbols.at(var);
    return values_
        .emplace(var, function ? arithmetic_.image(*function, value(argument), degree)
                               : unknowns_.at(var))
        .first->second;
}

Enclosure Estimation::slope_of_variable(NumVar var, NumVar unknown) {
    if (var <= unknown || alphabet_.algebraic.has(var)) {
        return Enclosure::point(var == unknown ? 1 : 0);
    }
    if (const auto known = slopes_.find({var, unknown}); known != slopes_.end()) {
        return known->second;
    }
    const Quantity& argument = alphabet_.symbols.at(var).argument;
    const auto [numerator, denominator] = Calculator::as_quotient(argument);
    const Enclosure inner = arithmetic_.product(
        arithmetic_.sum(slope(numerator, unknown),
                        -arithmetic_.product(value(argument), slope(denominator, unknown))),
        arithmetic_.reciprocal(value(denominator)));
    const Enclosure result =
        is_only_zero(inner) ? inner : arithmetic_.product(slope_of_function(var), inner);
    return slopes_.emplace(std::pair(var, unknown), result).first->second;
}

/// The derivative of a symbol by its argument.
Enclosure Estimation::slope_of_function(NumVar var) {
    const Symbol& symbol = alphabet_.symbols.at(var);
    const Enclosure argument = value(symbol.argument);
    switch (symbol.function.value()) {
        case Elementary::exp:
            return value_of_variable(var);
        case Elementary::log:
            return arithmetic_.reciprocal(argument);
        case Elementary::sin:
            return arithmetic_.image(Elementary::cos, argument);
        case Elementary::cos:
            return -arithmetic_.image(Elementary::sin, argument);
        case Elementary::acos:
            return -arithmetic_.reciprocal(
                arithmetic_.image(Elementary::sin, value_of_variable(var)));
        default:
            return arithmetic_.reciprocal(
                arithmetic_.product(Enclosure::point(symbol.degree),
                                    arithmetic_.power(value_of_variable(var), symbol.degree - 1)));
    }
}

}  // namespace nlsat_ext

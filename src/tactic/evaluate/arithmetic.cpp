#include "tactic/evaluate/arithmetic.h"

#include <cassert>

#include "ast/arith_decl_plugin.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Calculator;
using nlsat_ext::Integer;
using nlsat_ext::Quantity;
using nlsat_ext::Rational;
using Operation = Quantity (Calculator::*)(const Quantity&, const Quantity&);

/// By halves, so that a long sum of irrational numbers is not copied for each summand.
Quantity combined(std::span<const Quantity> operands, Operation operation, Calculator& calculator) {
    if (operands.size() == 1) {
        return operands.front();
    }
    const Quantity left = combined(operands.first(operands.size() / 2), operation, calculator);
    const Quantity right = combined(operands.subspan(operands.size() / 2), operation, calculator);
    return (calculator.*operation)(left, right);
}

Quantity with_sign(int sign, const Quantity& number, Calculator& calculator) {
    return calculator.product(Rational(sign), number);
}

/// The quotient that leaves a remainder which is not negative.
Quantity euclidean_quotient(const Quantity& dividend, const Quantity& divisor,
                            Calculator& calculator) {
    const int sign = calculator.sign(divisor);
    const Quantity ratio = calculator.quotient(dividend, with_sign(sign, divisor, calculator));
    return Rational(calculator.floor(ratio) * sign);
}

Quantity euclidean_remainder(const Quantity& dividend, const Quantity& divisor,
                             Calculator& calculator) {
    return calculator.difference(
        dividend, calculator.product(divisor, euclidean_quotient(dividend, divisor, calculator)));
}

/// A number as people write it, such as `(/ (- 1) 3)`.
bool is_written_number(expr* term) {
    return is_app(term) && to_app(term)->get_family_id() == arith_family_id &&
           get_depth(term) <= 5 &&
           std::all_of(to_app(term)->begin(), to_app(term)->end(), is_written_number);
}

std::optional<Value> raised(const Quantity& base, const Quantity& exponent, app* term,
                            Calculator& calculator) {
    // Such a root is better left to exp and log, unless the user has asked for it.
    constexpr int64_t max_root_degree = 24;
    const bool is_int = is_sort_of(term->get_sort(), arith_family_id, INT_SORT);
    if (!calculator.is_algebraic(exponent)) {
        return std::nullopt;
    }
    const nlsat_ext::Algebraic exact = calculator.value(exponent);
    if (!exact.is_rational()) {
        return std::nullopt;
    }
    const Integer& times = exact.rational().numerator();
    const Integer& degree = exact.rational().denominator();
    if (times.sign() >= 0 && degree.is_one()) {
        return calculator.power(base, times);
    }
    const int sign = calculator.sign(base);
    if (sign > 0 && degree > max_root_degree && !is_written_number(term->get_arg(1))) {
        return std::nullopt;
    }
    const bool lacks_root = sign < 0 && degree.modulo(2) == 0;
    const bool is_truncated = is_int && abs(calculator.floor(base)) > 1;
    if (sign == 0 || lacks_root || is_truncated) {
        return Quantity(Rational(0));
    }
    const Quantity root = degree.is_one() ? base : calculator.root(base, degree);
    const Quantity power = calculator.power(root, abs(times));
    return times.sign() > 0 ? power : calculator.quotient(Rational(1), power);
}

std::optional<Value> unary_value(app* term, const Quantity& a, Calculator& calculator) {
    switch (term->get_decl_kind()) {
        case OP_UMINUS:
            return with_sign(-1, a, calculator);
        case OP_ABS:
            return with_sign(calculator.sign(a), a, calculator);
        case OP_TO_REAL:
            return a;
        case OP_TO_INT:
            return Quantity(Rational(calculator.floor(a)));
        case OP_IS_INT:
            return calculator.sign(calculator.difference(a, Rational(calculator.floor(a)))) == 0;
        default:
            return std::nullopt;
    }
}

std::optional<Value> binary_value(app* term, const Quantity& a, const Quantity& b,
                                  Calculator& calculator) {
    const auto order = [&] { return calculator.sign(calculator.difference(a, b)); };
    switch (term->get_decl_kind()) {
        case OP_LT:
            return order() < 0;
        case OP_LE:
            return order() <= 0;
        case OP_GE:
            return order() >= 0;
        case OP_GT:
            return order() > 0;
        case OP_DIV:
            return calculator.quotient(a, b);
        case OP_IDIV:
            return euclidean_quotient(a, b, calculator);
        case OP_MOD:
            return euclidean_remainder(a, b, calculator);
        case OP_REM:
            return with_sign(calculator.sign(b), euclidean_remainder(a, b, calculator), calculator);
        case OP_POWER:
            return raised(a, b, term, calculator);
        default:
            return std::nullopt;
    }
}

}  // namespace

std::optional<Value> arithmetic_value(app* term, std::span<const Quantity> arguments,
                                      Calculator& calculator) {
    const decl_kind kind = term->get_decl_kind();
    assert((kind != OP_DIV && kind != OP_IDIV && kind != OP_MOD && kind != OP_REM) ||
           arguments.size() != 2 || !arguments[1].is_plainly_zero());
    if (!arguments.empty() && (kind == OP_ADD || kind == OP_MUL)) {
        return combined(arguments, kind == OP_ADD ? &Calculator::sum : &Calculator::product,
                        calculator);
    }
    if (arguments.size() > 1 && kind == OP_SUB) {
        return calculator.difference(arguments.front(),
                                     combined(arguments.subspan(1), &Calculator::sum, calculator));
    }
    if (arguments.size() == 1) {
        return unary_value(term, arguments[0], calculator);
    }
    return arguments.size() == 2 ? binary_value(term, arguments[0], arguments[1], calculator)
                                 : std::nullopt;
}

}  // namespace clause_nlsat

#include "tactic/evaluate/elementary.h"

#include "nlsat_ext/elementary/functions.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Quantity;
using nlsat_ext::Rational;

class ElementaryValue {
public:
    using Result = std::optional<std::variant<Quantity, Unspecified>>;

    explicit ElementaryValue(nlsat_ext::SymbolicCalculator& calculator) : calculator_(calculator) {}

    Result of_one(decl_kind kind, const Quantity& x) {
        if (!is_in_domain(kind, x)) {
            return Unspecified();
        }
        switch (kind) {
            case OP_EXP:
                return exp_of(x, calculator_);
            case OP_LOG:
                return log_of(x, calculator_);
            case OP_SIN:
                return point_at(x, calculator_).sine;
            case OP_COS:
                return point_at(x, calculator_).cosine;
            case OP_TAN:
                return over(point_at(x, calculator_).sine, point_at(x, calculator_).cosine);
            case OP_ASIN:
                return asin_of(x, calculator_);
            case OP_ACOS:
                return acos_of(x, calculator_);
            case OP_ATAN:
                return asin_of(over(x, root(square_plus(x, Rational(1)))), calculator_);
            case OP_SINH:
            case OP_COSH:
            case OP_TANH:
                return hyperbolic(kind, exp_of(x, calculator_));
            case OP_ASINH:
            case OP_ACOSH: {
                const Quantity leg = root(square_plus(x, Rational(kind == OP_ASINH ? 1 : -1)));
                return log_of(calculator_.sum(x, leg), calculator_);
            }
            case OP_ATANH: {
                const Quantity ratio =
                    over(calculator_.sum(Rational(1), x), calculator_.difference(Rational(1), x));
                return over(log_of(ratio, calculator_), Rational(2));
            }
            default:
                return std::nullopt;
        }
    }

    Result direction(const Quantity& y, const Quantity& x) {
        const Quantity square = square_plus(x, calculator_.power(y, 2));
        if (calculator_.sign(square) == 0) {
            return Unspecified();
        }
        return calculator_.product(Rational(calculator_.sign(y) < 0 ? -1 : 1),
                                   acos_of(over(x, root(square)), calculator_));
    }

    /// Whether an exponent with symbols is rational matters for a negative base, and is not known.
    Result power(const Quantity& base, const Quantity& exponent) {
        const int sign = calculator_.sign(base);
        if (sign > 0) {
            return exp_of(calculator_.product(exponent, log_of(base, calculator_)), calculator_);
        }
        if (sign < 0 && !calculator_.is_algebraic(exponent)) {
            return std::nullopt;
        }
        return Quantity(Rational(calculator_.sign(exponent) == 0 ? 1 : 0));
    }

private:
    Quantity over(const Quantity& a, const Quantity& b) { return calculator_.quotient(a, b); }
    Quantity root(const Quantity& a) { return calculator_.root(a, 2); }
    Quantity square_plus(const Quantity& a, const Quantity& b) {
        return calculator_.sum(calculator_.power(a, 2), b);
    }

    bool is_in_domain(decl_kind kind, const Quantity& x) {
        switch (kind) {
            case OP_LOG:
                return calculator_.sign(x) > 0;
            case OP_TAN:
                return calculator_.sign(point_at(x, calculator_).cosine) != 0;
            case OP_ASIN:
            case OP_ACOS:
                return calculator_.sign(square_plus(x, Rational(-1))) <= 0;
            case OP_ATANH:
                return calculator_.sign(square_plus(x, Rational(-1))) < 0;
            case OP_ACOSH:
                return calculator_.sign(calculator_.difference(x, Rational(1))) >= 0;
            default:
                return true;
        }
    }

    Quantity hyperbolic(decl_kind kind, const Quantity& exponential) {
        const Quantity twice = calculator_.product(Rational(2), exponential);
        return over(square_plus(exponential, Rational(kind == OP_COSH ? 1 : -1)),
                    kind == OP_TANH ? square_plus(exponential, Rational(1)) : twice);
    }

    nlsat_ext::SymbolicCalculator& calculator_;
};

}  // namespace

std::optional<std::variant<Quantity, Unspecified>> elementary_value(
    app* term, std::span<const Quantity> arguments, nlsat_ext::SymbolicCalculator& calculator) {
    const decl_kind kind = term->get_decl_kind();
    if (kind == OP_PI || kind == OP_E) {
        return kind == OP_PI ? pi_times(1, calculator) : exp_of(Rational(1), calculator);
    }
    if (arguments.size() == 2 && (kind == OP_ATAN2 || kind == OP_POWER)) {
        return kind == OP_ATAN2 ? ElementaryValue(calculator).direction(arguments[0], arguments[1])
                                : ElementaryValue(calculator).power(arguments[0], arguments[1]);
    }
    return arguments.size() == 1 ? ElementaryValue(calculator).of_one(kind, arguments[0])
                                 : std::nullopt;
}

}  // namespace clause_nlsat

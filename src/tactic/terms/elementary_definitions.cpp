#include "tactic/terms/elementary_definitions.h"

#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/notation.h"

// Each definition can be solved for its term or for its argument, one variable at a time. That is
// how a model gets exact values.

namespace clause_nlsat {
namespace {

Written square_root(const Written& radicand) {
    return radicand.under(OP_POWER, rational(1, 2));
}

/// `x` is the term's first argument.
Written definition_of(const Written& term, const Written& x) {
    app* application = to_app(term.term());
    ast_manager& manager = term.term().m();
    const Written pi = x.beside(arith_util(manager).mk_pi());
    const auto within = [&](const Written& domain, const Written& definition) {
        const Written chosen = x.beside(unspecified_value(application, manager));
        return domain.implies(definition) & (domain | term.equals(chosen));
    };
    const Written is_near_zero = (term * 2 <= pi) & (term * -2 <= pi);
    const Written e = x.under(OP_EXP);
    switch (application->get_decl_kind()) {
        case OP_LOG:
            return within(x > 0, term.under(OP_EXP).equals(x));
        case OP_TAN:
            return within(~x.under(OP_COS).equals(0),
                          (term * x.under(OP_COS)).equals(x.under(OP_SIN)));
        case OP_ASIN:
            return within((x >= -1) & (x <= 1), term.under(OP_SIN).equals(x) & is_near_zero);
        case OP_ACOS:
            return within((x >= -1) & (x <= 1),
                          term.under(OP_COS).equals(x) & (term >= 0) & (term <= pi));
        case OP_ATAN:
            return (square_root(x * x + 1) * term.under(OP_SIN)).equals(x) & is_near_zero;
        case OP_ATAN2: {
            const Written across = x.beside(application->get_arg(1));
            const Written radius = square_root(x * x + across * across);
            return within(radius > 0, (radius * term.under(OP_SIN)).equals(x) &
                                          (radius * term.under(OP_COS)).equals(across) &
                                          (term + pi > 0) & (term <= pi));
        }
        case OP_SINH:
            return (term * e * 2).equals(e * e - 1);
        case OP_COSH:
            return (term * e * 2).equals(e * e + 1);
        case OP_TANH:
            return (term * (e * e + 1)).equals(e * e - 1);
        case OP_ASINH:
            return term.under(OP_EXP).equals(x + square_root(x * x + 1));
        case OP_ACOSH:
            return within(x >= 1, term.under(OP_EXP).equals(x + square_root(x * x - 1)));
        case OP_ATANH:
            return within((x > -1) & (x < 1),
                          (x * -1 + 1).under(OP_MUL, (term * 2).under(OP_EXP)).equals(x + 1));
        default:
            return x.beside(manager.mk_true());
    }
}

Written integer_power_facts(const Written& power, const Written& x, const Written& y) {
    const Written is_even = (y % 2).equals(0);
    const Written is_positive = (y >= 0) & (x > 0);
    const Written facts = ((y >= 1) & (x > 0)).implies(power >= x) &
                          is_positive.implies(power >= y * (x - 1) + 1) &
                          ((y < 0) & ((x > 1) | (x < -1))).implies(power.equals(0)) &
                          ((y >= 1) & ~x.equals(0)).implies((power % x).equals(0));
    rational base;
    if (arith_util(x.term().m()).is_numeral(x.term(), base) && base.is_pos()) {
        return facts;
    }
    const Written is_alternating = (x < 0) & (y >= 0);
    return facts & x.equals(-1).implies(is_even.implies(power.equals(1))) &
           x.equals(-1).implies(is_even | power.equals(-1)) &
           is_alternating.implies(is_even.implies(power > 0)) &
           is_alternating.implies(is_even | (power < 0));
}

}  // namespace

expr_ref elementary_definition(app* term, ast_manager& manager) {
    const Written own(term, manager);
    if (term->get_num_args() > 0) {
        return definition_of(own, own.beside(term->get_arg(0))).term();
    }
    return arith_util(manager).is_pi(term) ? expr_ref(manager.mk_true(), manager)
                                           : own.equals(own.number(1).under(OP_EXP)).term();
}

expr_ref power_definition(app* term, ast_manager& manager) {
    const Written power(term, manager);
    const Written x = power.beside(term->get_arg(0));
    const Written y = power.beside(term->get_arg(1));
    const Written common = (y.equals(0) | x.equals(1)).implies(power.equals(1)) &
                           y.equals(1).implies(power.equals(x)) &
                           x.equals(0).implies(y.equals(0) | power.equals(0));
    if (arith_util(manager).is_int(term)) {
        return (common & integer_power_facts(power, x, y)).term();
    }
    return (common & (x > 0).implies(power.equals((y * x.under(OP_LOG)).under(OP_EXP)))).term();
}

}  // namespace clause_nlsat

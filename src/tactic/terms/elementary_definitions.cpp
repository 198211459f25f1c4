#include "tactic/terms/elementary_definitions.h"

#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/notation.h"
#include "tactic/terms/operators.h"

// Each definition can be solved for its term or for its argument, one variable at a time. That is
// how a model gets exact values.

namespace clause_nlsat {
namespace {

Written square_root(const Written& radicand) {
    return radicand.under(OP_POWER, rational(1, 2));
}

/// Of `atan2`, whose second argument goes across.
Written radius_of(app* term, ast_manager& manager) {
    const Written y(term->get_arg(0), manager);
    const Written x(term->get_arg(1), manager);
    return square_root(y * y + x * x);
}

/// It holds within the domain. `x` is the term's first argument.
Written definition_of(const Written& term, const Written& x) {
    app* application = to_app(term.term());
    ast_manager& manager = term.term().m();
    const Written pi = x.beside(arith_util(manager).mk_pi());
    const auto points_at = [&](const Written& across, const Written& radius) {
        return (radius * term.under(OP_SIN)).equals(x) &
               (radius * term.under(OP_COS)).equals(across);
    };
    const Written is_near_zero = (term * 2 <= pi) & (term * -2 <= pi);
    const Written e = x.under(OP_EXP);
    const Written inverse_e = term.under(OP_EXP);
    switch (application->get_decl_kind()) {
        case OP_LOG:
            return inverse_e.equals(x);
        case OP_TAN:
            return (term * x.under(OP_COS)).equals(x.under(OP_SIN));
        case OP_ASIN:
            return term.under(OP_SIN).equals(x) & is_near_zero;
        case OP_ACOS:
            return term.under(OP_COS).equals(x) & (term >= 0) & (term <= pi);
        case OP_ATAN:
            return points_at(x.number(1), square_root(x * x + 1)) & is_near_zero;
        case OP_ATAN2:
            return points_at(x.beside(application->get_arg(1)), radius_of(application, manager)) &
                   (term + pi > 0) & (term <= pi);
        case OP_SINH:
            return (term * e * 2).equals(e * e - 1);
        case OP_COSH:
            return (term * e * 2).equals(e * e + 1);
        case OP_TANH:
            return (term * (e * e + 1)).equals(e * e - 1);
        case OP_ASINH:
            return (x * inverse_e * 2).equals(inverse_e * inverse_e - 1);
        case OP_ACOSH:
            return (x * inverse_e * 2).equals(inverse_e * inverse_e + 1) & (term >= 0);
        case OP_ATANH:
            return (x * (inverse_e * inverse_e + 1)).equals(inverse_e * inverse_e - 1);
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

expr_ref domain_of(app* term, ast_manager& manager) {
    const Written x(term->get_num_args() > 0 ? term->get_arg(0) : term, manager);
    switch (term->get_decl_kind()) {
        case OP_LOG:
            return (x > 0).term();
        case OP_TAN:
            return (~x.under(OP_COS).equals(0)).term();
        case OP_ASIN:
        case OP_ACOS:
            return ((x >= -1) & (x <= 1)).term();
        case OP_ATAN2:
            return (radius_of(term, manager) > 0).term();
        case OP_ACOSH:
            return (x >= 1).term();
        case OP_ATANH:
            return ((x > -1) & (x < 1)).term();
        default:
            assert(!is_partial(term));
            return {manager.mk_true(), manager};
    }
}

expr_ref elementary_definition(app* term, ast_manager& manager) {
    const Written own(term, manager);
    if (term->get_num_args() == 0) {
        return arith_util(manager).is_pi(term) ? expr_ref(manager.mk_true(), manager)
                                               : own.equals(own.number(1).under(OP_EXP)).term();
    }
    const Written within = definition_of(own, own.beside(term->get_arg(0)));
    if (!is_partial(term)) {
        return within.term();
    }
    const Written domain = own.beside(domain_of(term, manager));
    const Written chosen = own.beside(unspecified_value(term, manager));
    return (domain.implies(within) & (domain | own.equals(chosen))).term();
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

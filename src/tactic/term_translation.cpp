#include "tactic/term_translation.h"

#include <string>

#include "tactic/bottom_up.h"
#include "tactic/numbers.h"

namespace clause_nlsat {

using nlsat_ext::Integer;
using nlsat_ext::Polynomial;
using nlsat_ext::Relation;

std::optional<Relation> comparison_of(expr* formula, const arith_util& arithmetic) {
    if (!is_app(formula) || to_app(formula)->get_num_args() != 2 ||
        !arithmetic.is_int_real(to_app(formula)->get_arg(0))) {
        return std::nullopt;
    }
    if (arithmetic.get_manager().is_eq(formula)) {
        return Relation::equal;
    }
    if (arithmetic.is_le(formula) || arithmetic.is_lt(formula)) {
        return arithmetic.is_le(formula) ? Relation::less_equal : Relation::less;
    }
    if (arithmetic.is_ge(formula) || arithmetic.is_gt(formula)) {
        return arithmetic.is_ge(formula) ? Relation::greater_equal : Relation::greater;
    }
    return std::nullopt;
}

std::span<expr* const> polynomial_operands(expr* term, const arith_util& arithmetic) {
    if (arithmetic.is_add(term) || arithmetic.is_sub(term) || arithmetic.is_mul(term) ||
        arithmetic.is_uminus(term) || arithmetic.is_to_real(term)) {
        return arguments_of(term);
    }
    rational exponent;
    if (arithmetic.is_power(term) && arithmetic.is_numeral(to_app(term)->get_arg(1), exponent) &&
        exponent.is_int() && exponent.is_pos()) {
        return arguments_of(term).first(1);
    }
    return {};
}

TermTranslator::TermTranslator(nlsat_ext::Problem& problem, expr_ref_vector& reals,
                               nlsat_ext::Budget& budget)
    : arithmetic_(reals.get_manager()), problem_(problem), reals_(reals), budget_(budget) {}

Polynomial TermTranslator::scaled_difference(expr* left, expr* right) {
    const Fraction& a = expand(left);
    const Fraction& b = expand(right);
    return a.numerator * b.denominator - b.numerator * a.denominator;
}

const TermTranslator::Fraction& TermTranslator::expand(expr* root) {
    const auto operands = [&](expr* term) { return polynomial_operands(term, arithmetic_); };
    return compute_bottom_up(root, expanded_, operands, [&](expr* term) {
        budget_.spend(2);
        return operands(term).empty() ? leaf(term) : combine(to_app(term));
    });
}

TermTranslator::Fraction TermTranslator::leaf(expr* term) {
    rational value;
    if (arithmetic_.is_numeral(term, value)) {
        return {Polynomial(from_z3(numerator(value))), from_z3(denominator(value))};
    }
    reals_.push_back(term);
    return {Polynomial::variable(problem_.add_real())};
}

TermTranslator::Fraction TermTranslator::combine(app* term) {
    if (arithmetic_.is_add(term) || arithmetic_.is_sub(term)) {
        return sum(term);
    }
    Fraction result = expanded_.at(term->get_arg(0));
    rational exponent;
    if (arithmetic_.is_power(term) && arithmetic_.is_numeral(term->get_arg(1), exponent)) {
        return power(result, exponent);
    }
    if (arithmetic_.is_uminus(term)) {
        result.numerator *= -1;
    }
    for (unsigned i = 1; i < term->get_num_args(); ++i) {
        result = product(result, expanded_.at(term->get_arg(i)));
    }
    return result;
}

TermTranslator::Fraction TermTranslator::sum(app* term) {
    Integer common = 1;
    for (expr* part : *term) {
        common = lcm(common, expanded_.at(part).denominator);
    }
    nlsat_ext::TermSum total;
    for (unsigned i = 0; i < term->get_num_args(); ++i) {
        const Fraction& part = expanded_.at(term->get_arg(i));
        budget_.spend(part.numerator.size());
        const Integer scale = exact_quotient(common, part.denominator);
        total.add(part.numerator, i > 0 && arithmetic_.is_sub(term) ? -scale : scale);
    }
    return {std::move(total).total(), common};
}

TermTranslator::Fraction TermTranslator::product(const Fraction& a, const Fraction& b) {
    return {multiply(a.numerator, b.numerator, budget_), a.denominator * b.denominator};
}

TermTranslator::Fraction TermTranslator::power(const Fraction& base, const rational& exponent) {
    if (exponent > rational(nlsat_ext::max_degree)) {
        throw nlsat_ext::GiveUp("an exponent exceeds the degree limit of " +
                                std::to_string(nlsat_ext::max_degree));
    }
    // One factor at a time: each step stays small enough to interrupt.
    Fraction result = base;
    for (unsigned factors = 1; factors < exponent.get_unsigned(); ++factors) {
        result = product(result, base);
    }
    return result;
}

}  // namespace clause_nlsat

#include "tactic/term_translation.h"

#include <string>
#include <vector>

#include "tactic/numbers.h"

namespace clause_nlsat {

using nlsat_ext::Integer;
using nlsat_ext::Polynomial;

TermTranslator::TermTranslator(nlsat_ext::Problem& problem, expr_ref_vector& reals,
                               nlsat_ext::Budget& budget)
    : arithmetic_(reals.get_manager()), problem_(problem), reals_(reals), budget_(budget) {}

Polynomial TermTranslator::scaled_difference(expr* left, expr* right) {
    const Fraction& a = expand(left);
    const Fraction& b = expand(right);
    return a.numerator * b.denominator - b.numerator * a.denominator;
}

const TermTranslator::Fraction& TermTranslator::expand(expr* root) {
    std::vector<expr*> pending{root};
    while (!pending.empty()) {
        budget_.spend(1);
        expr* term = pending.back();
        if (expanded_.contains(term)) {
            pending.pop_back();
            continue;
        }
        const std::span<expr* const> parts = operands(term);
        for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
            if (!expanded_.contains(*part)) {
                pending.push_back(*part);
            }
        }
        if (pending.back() == term) {
            expanded_.emplace(term, parts.empty() ? leaf(term) : combine(to_app(term)));
        }
    }
    return expanded_.at(root);
}

std::span<expr* const> TermTranslator::operands(expr* term) const {
    if (arithmetic_.is_add(term) || arithmetic_.is_sub(term) || arithmetic_.is_mul(term) ||
        arithmetic_.is_uminus(term) || arithmetic_.is_to_real(term)) {
        return {to_app(term)->get_args(), to_app(term)->get_num_args()};
    }
    rational exponent;
    if (arithmetic_.is_power(term) && arithmetic_.is_numeral(to_app(term)->get_arg(1), exponent) &&
        exponent.is_int() && exponent.is_pos()) {
        return {to_app(term)->get_args(), 1};
    }
    return {};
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

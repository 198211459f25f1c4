#pragma once

#include <optional>
#include <span>
#include <unordered_map>

#include "ast/arith_decl_plugin.h"
#include "nlsat_ext/formula/problem.h"
#include "nlsat_ext/support/budget.h"

namespace clause_nlsat {

/// The relation of left - right to zero, if the formula compares two numbers.
std::optional<nlsat_ext::Relation> comparison_of(expr* formula, const arith_util& arithmetic);

/// The operands of a polynomial operation. Empty for every other term.
std::span<expr* const> polynomial_operands(expr* term, const arith_util& arithmetic);

/// Expands arithmetic terms to polynomials, without recursion on their depth.
class TermTranslator {
public:
    /// Each subterm that is not a polynomial operation gets a variable, and is added to `reals`.
    TermTranslator(nlsat_ext::Problem& problem, expr_ref_vector& reals, nlsat_ext::Budget& budget);

    /// A positive multiple of left - right.
    nlsat_ext::Polynomial scaled_difference(expr* left, expr* right);

private:
    struct Fraction {
        nlsat_ext::Polynomial numerator;
        /// Positive.
        nlsat_ext::Integer denominator = 1;
    };

    const Fraction& expand(expr* root);
    Fraction leaf(expr* term);
    Fraction combine(app* term);
    Fraction sum(app* term);
    Fraction product(const Fraction& a, const Fraction& b);
    Fraction power(const Fraction& base, const rational& exponent);

    arith_util arithmetic_;
    nlsat_ext::Problem& problem_;
    expr_ref_vector& reals_;
    nlsat_ext::Budget& budget_;
    std::unordered_map<expr*, Fraction> expanded_;
};

}  // namespace clause_nlsat

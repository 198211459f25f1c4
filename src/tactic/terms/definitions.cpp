#include "tactic/terms/definitions.h"

#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/elementary_definitions.h"
#include "tactic/terms/fragment.h"
#include "tactic/terms/word_definitions.h"

namespace clause_nlsat {

template <typename Leaf>
expr* Definitions::choices(app* term, Leaf leaf) {
    const auto branches = [&](expr* part) {
        const bool is_inner = manager_.is_ite(part) && (part == term || !sharing_.is_shared(part));
        return is_inner ? arguments_of(part).subspan(1) : std::span<expr* const>();
    };
    std::unordered_map<expr*, expr*> formulas;
    return compute_bottom_up(term, formulas, branches, [&](expr* part) -> expr* {
        if (branches(part).empty()) {
            return leaf(part);
        }
        return manager_.mk_ite(to_app(part)->get_arg(0), formulas.at(branches(part)[0]),
                               formulas.at(branches(part)[1]));
    });
}

expr_ref Definitions::of(expr* term) {
    if (arithmetic_.is_irrational_algebraic_numeral(term)) {
        return arithmetic_.mk_algebraic_eq(term, term);
    }
    expr* definition = manager_.mk_true();
    if (manager_.is_ite(term)) {
        definition = conditional(to_app(term));
    } else if (arithmetic_.is_div(term)) {
        definition = quotient(to_app(term));
    } else if (arithmetic_.is_idiv(term) || arithmetic_.is_mod(term)) {
        definition = euclidean_division(to_app(term)->get_arg(0), to_app(term)->get_arg(1));
    } else if (arithmetic_.is_to_int(term)) {
        definition = floor(to_app(term));
    } else if (const std::optional<rational> degree = root_degree(term, arithmetic_)) {
        definition = root(to_app(term), *degree);
    } else if (is_transcendental(term)) {
        return elementary_definition(to_app(term), manager_);
    } else if (meaning_of(term, arithmetic_) == Meaning::power) {
        return power_definition(to_app(term), manager_);
    } else if (is_distinct_on_arrays(term, manager_)) {
        definition = manager_.mk_eq(term, pairwise_different(to_app(term), manager_));
    } else if (is_app(term)) {
        return WordDefinitions(manager_).of(to_app(term));
    }
    return {definition, manager_};
}

expr_ref Definitions::congruence(app* first, app* second) {
    expr_ref_vector disjuncts(manager_);
    for (unsigned i = 0; i < first->get_num_args(); ++i) {
        if (first->get_arg(i) != second->get_arg(i)) {
            disjuncts.push_back(
                manager_.mk_not(manager_.mk_eq(first->get_arg(i), second->get_arg(i))));
        }
    }
    disjuncts.push_back(manager_.mk_eq(first, second));
    return {manager_.mk_or(disjuncts), manager_};
}

expr_ref Definitions::replacement(expr* term) {
    expr* dividend = nullptr;
    expr* divisor = nullptr;
    expr_ref result(manager_);
    if (arithmetic_.is_rem(term, dividend, divisor)) {
        // By zero, the evaluator gives `rem` the value of `mod`.
        expr* modulus = arithmetic_.mk_mod(dividend, divisor);
        expr* is_not_negative = arithmetic_.mk_ge(divisor, zero_like(divisor));
        result = manager_.mk_ite(is_not_negative, modulus, arithmetic_.mk_uminus(modulus));
    } else if (arithmetic_.is_mod(term, dividend, divisor) && arithmetic_.is_numeral(divisor) &&
               !arithmetic_.is_zero(divisor)) {
        result = arithmetic_.mk_sub(
            dividend, arithmetic_.mk_mul(divisor, arithmetic_.mk_idiv(dividend, divisor)));
    } else if (rational number; arithmetic_.is_div(term, dividend, divisor) &&
                                arithmetic_.is_numeral(divisor, number) && !number.is_zero()) {
        result = arithmetic_.mk_mul(arithmetic_.mk_real(1 / number), dividend);
    }
    return result;
}

expr_ref Definitions::lifted(expr* formula) {
    expr* compared = formula;
    const bool negated = manager_.is_not(formula, compared);
    if (comparison_of(compared, arithmetic_)) {
        expr* left = to_app(compared)->get_arg(0);
        expr* right = to_app(compared)->get_arg(1);
        if (manager_.is_ite(left) && !sharing_.is_shared(left) && arithmetic_.is_numeral(right)) {
            formula = choices(to_app(left), [&](expr* branch) {
                expr* comparison = manager_.mk_app(to_app(compared)->get_decl(), branch, right);
                return negated ? manager_.mk_not(comparison) : comparison;
            });
        }
    }
    return {formula, manager_};
}

/// The list of all branches gives the term bounds whatever the conditions are. That pays for an
/// integer, and for a choice among numbers.
expr* Definitions::conditional(app* term) {
    ptr_vector<expr> equations;
    bool has_only_numbers = true;
    expr* cases = choices(term, [&](expr* branch) {
        equations.push_back(manager_.mk_eq(term, branch));
        has_only_numbers = has_only_numbers && arithmetic_.is_numeral(branch);
        return equations.back();
    });
    return arithmetic_.is_int(term) || has_only_numbers
               ? manager_.mk_and(cases, manager_.mk_or(equations))
               : cases;
}

expr* Definitions::quotient(app* term) {
    expr* divisor = term->get_arg(1);
    expr* by_zero = is_zero(divisor);
    return manager_.mk_or(by_zero,
                          manager_.mk_eq(arithmetic_.mk_mul(divisor, term), term->get_arg(0)));
}

expr* Definitions::euclidean_division(expr* dividend, expr* divisor) {
    expr* zero = zero_like(divisor);
    expr* multiple = arithmetic_.mk_mul(divisor, arithmetic_.mk_idiv(dividend, divisor));
    expr* remainder = arithmetic_.mk_mod(dividend, divisor);
    const auto unless = [&](expr* exception, expr* fact) {
        return manager_.mk_or(exception, fact);
    };
    expr_ref_vector facts(manager_);
    facts.push_back(unless(is_zero(divisor),
                           manager_.mk_eq(dividend, arithmetic_.mk_add(multiple, remainder))));
    facts.push_back(unless(is_zero(divisor), arithmetic_.mk_ge(remainder, zero)));
    facts.push_back(
        unless(arithmetic_.mk_le(divisor, zero), arithmetic_.mk_lt(remainder, divisor)));
    facts.push_back(unless(arithmetic_.mk_ge(divisor, zero),
                           arithmetic_.mk_lt(remainder, arithmetic_.mk_uminus(divisor))));
    return manager_.mk_and(facts);
}

expr* Definitions::floor(app* term) {
    expr* fraction = arithmetic_.mk_sub(term->get_arg(0), arithmetic_.mk_to_real(term));
    expr* is_not_negative = arithmetic_.mk_ge(fraction, zero_like(fraction));
    return manager_.mk_and(is_not_negative, arithmetic_.mk_lt(fraction, arithmetic_.mk_real(1)));
}

/// An even root is not negative, and is zero if the base is negative.
expr* Definitions::root(app* term, const rational& degree) {
    expr* base = term->get_arg(0);
    expr* is_root = manager_.mk_eq(arithmetic_.mk_power(term, arithmetic_.mk_real(degree)), base);
    if (!degree.is_even()) {
        return is_root;
    }
    expr* has_root = arithmetic_.mk_ge(base, zero_like(base));
    expr* cases = manager_.mk_ite(has_root, is_root, is_zero(term));
    return manager_.mk_and(cases, arithmetic_.mk_ge(term, zero_like(term)));
}

}  // namespace clause_nlsat

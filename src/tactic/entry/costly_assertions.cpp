// The hook by which the patched combined solver learns which assertions not to simplify at once.

#include "ast/arith_decl_plugin.h"

namespace clause_nlsat {
namespace {

/// Simplifying a chain of `ite` terms takes quadratic time.
constexpr unsigned max_prompt_depth = 2000;
/// A product of this many bits takes Z3 a few hundredths of a second.
constexpr unsigned max_prompt_weight = 1U << 18;
/// Weights stop growing here.
constexpr unsigned costly = max_prompt_weight + 1;
/// What a factor that is no number weighs.
constexpr unsigned symbol_weight = 4;

/// A bound on the bits of the numbers that simplifying the term computes, and on the factors of its
/// products, given those of its parts. It is never zero. What may be irrational is costly whatever
/// its size: Z3 adds such numbers by resultants, and a few of them can take minutes.
unsigned weight_of(expr* term, const unsigned_vector& weights, const arith_util& arithmetic) {
    if (!is_app(term)) {
        return is_var(term) ? symbol_weight : weights[to_quantifier(term)->get_expr()->get_id()];
    }
    if (rational number; arithmetic.is_numeral(term, number)) {
        return 1 + numerator(number).bitsize() + denominator(number).bitsize();
    }
    if (arithmetic.is_irrational_algebraic_numeral(term)) {
        return costly;
    }
    const bool multiplies = arithmetic.is_mul(term) || arithmetic.is_div(term);
    uint64_t weight = multiplies ? 0 : symbol_weight;
    for (expr* argument : *to_app(term)) {
        const uint64_t own = weights[argument->get_id()];
        weight = multiplies ? weight + own : std::max(weight, own);
    }
    if (arithmetic.is_power(term)) {
        // Z3 computes no higher power.
        constexpr uint64_t max_exponent = 64;
        rational exponent;
        if (!arithmetic.is_numeral(to_app(term)->get_arg(1), exponent) || !exponent.is_int()) {
            return costly;
        }
        const bool is_small = abs(exponent) < rational(max_exponent, rational::ui64());
        weight *= is_small ? std::max(1U, abs(exponent).get_unsigned()) : max_exponent;
    }
    return std::min<uint64_t>(weight, costly);
}

}  // namespace
}  // namespace clause_nlsat

/// `weights` is the caller's cache, by the ids of terms that are still asserted.
bool clause_nlsat_is_costly_assertion(ast_manager& manager, expr* assertion,
                                      unsigned_vector& weights) {
    if (get_depth(assertion) > clause_nlsat::max_prompt_depth) {
        return true;
    }
    const arith_util arithmetic(manager);
    ptr_buffer<expr> pending;
    const auto visit = [&](expr* term) {
        weights.reserve(term->get_id() + 1, 0);
        if (weights[term->get_id()] == 0) {
            pending.push_back(term);
        }
    };
    for (visit(assertion); !pending.empty();) {
        expr* term = pending.back();
        if (is_app(term)) {
            std::for_each(to_app(term)->begin(), to_app(term)->end(), visit);
        } else if (is_quantifier(term)) {
            visit(to_quantifier(term)->get_expr());
        }
        if (pending.back() == term) {
            weights[term->get_id()] = clause_nlsat::weight_of(term, weights, arithmetic);
            pending.pop_back();
        }
    }
    return weights[assertion->get_id()] == clause_nlsat::costly;
}

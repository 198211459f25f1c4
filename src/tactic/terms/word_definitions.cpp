#include "tactic/terms/word_definitions.h"

namespace clause_nlsat {

expr_ref WordDefinitions::of(app* term) {
    expr* definition = manager_.mk_true();
    if (expr* word = nullptr; words_.is_ubv2int(term, word) && is_app(word)) {
        definition = number_definition(to_app(word));
    } else if (expr* equivalent = comparison(term)) {
        definition = manager_.mk_eq(term, equivalent);
    }
    expr_ref result(definition, manager_);
    pinned_.reset();
    return result;
}

expr* WordDefinitions::number_definition(app* word) {
    expr* own = words_.mk_ubv2int(word);
    expr* exact = exact_number(word);
    return manager_.mk_and(manager_.mk_not(is_negative(own)),
                           arithmetic_.mk_lt(own, power_of_two(words_.get_bv_size(word))),
                           exact != nullptr ? manager_.mk_eq(own, exact) : bitwise_bounds(word));
}

/// Null if arithmetic has no short term for it.
expr* WordDefinitions::exact_number(app* word) {
    const unsigned width = words_.get_bv_size(word);
    const auto operand = [&](unsigned position) { return number(word->get_arg(position)); };
    if (manager_.is_ite(word)) {
        return manager_.mk_ite(word->get_arg(0), operand(1), operand(2));
    }
    if (word->get_family_id() != words_.get_family_id()) {
        return nullptr;
    }
    switch (word->get_decl_kind()) {
        case OP_BV_NUM:
            // Simplification can leave the number of a constant.
            return number(word);
        case OP_BADD:
        case OP_BMUL: {
            ptr_vector<expr> parts;
            for (expr* part : *word) {
                parts.push_back(congruent_to(part));
            }
            return wrapped(words_.is_bv_add(word) ? arithmetic_.mk_add(parts.size(), parts.data())
                                                  : arithmetic_.mk_mul(parts.size(), parts.data()),
                           width);
        }
        case OP_BNOT:
            return arithmetic_.mk_sub(arithmetic_.mk_int(rational::power_of_two(width) - 1),
                                      operand(0));
        case OP_INT2BV:
            return wrapped(word->get_arg(0), width);
        case OP_EXTRACT:
            return wrapped(
                arithmetic_.mk_idiv(operand(0), power_of_two(words_.get_extract_low(word))), width);
        case OP_CONCAT: {
            ptr_vector<expr> summands;
            unsigned below = width;
            for (expr* part : *word) {
                below -= words_.get_bv_size(part);
                summands.push_back(arithmetic_.mk_mul(power_of_two(below), number(part)));
            }
            return arithmetic_.mk_add(summands.size(), summands.data());
        }
        case OP_BUDIV_I:
        case OP_BUREM_I:
        case OP_BSDIV_I:
        case OP_BSREM_I:
        case OP_BSMOD_I:
            return quotient(word);
        case OP_BSHL:
        case OP_BLSHR:
        case OP_BASHR:
            return shift(word);
        default:
            return nullptr;
    }
}

expr* WordDefinitions::bitwise_bounds(app* word) {
    const bool is_and = words_.is_bv_and(word);
    if (!is_and && !words_.is_bv_or(word) && !words_.is_bv_xor(word)) {
        return manager_.mk_true();
    }
    ptr_vector<expr> operands;
    ptr_vector<expr> bounds;
    for (expr* part : *word) {
        operands.push_back(number(part));
        if (!words_.is_bv_xor(word)) {
            bounds.push_back(is_and ? arithmetic_.mk_le(number(word), operands.back())
                                    : arithmetic_.mk_ge(number(word), operands.back()));
        }
    }
    bounds.push_back(
        arithmetic_.mk_le(number(word), arithmetic_.mk_add(operands.size(), operands.data())));
    return manager_.mk_and(bounds);
}

/// Null unless the term is one of the predicates of words that simplification leaves.
expr* WordDefinitions::comparison(app* predicate) {
    if (predicate->get_num_args() != 2 || !words_.is_bv(predicate->get_arg(0))) {
        return nullptr;
    }
    expr* left = predicate->get_arg(0);
    expr* right = predicate->get_arg(1);
    if (manager_.is_eq(predicate)) {
        return manager_.mk_eq(number(left), number(right));
    }
    if (words_.is_bv_ule(predicate)) {
        return arithmetic_.mk_le(number(left), number(right));
    }
    if (words_.is_bv_sle(predicate)) {
        return arithmetic_.mk_le(signed_number(left), signed_number(right));
    }
    if (is_app_of(predicate, words_.get_family_id(), OP_BUMUL_NO_OVFL)) {
        return arithmetic_.mk_lt(arithmetic_.mk_mul(number(left), number(right)),
                                 power_of_two(words_.get_bv_size(left)));
    }
    return nullptr;
}

/// A term that differs from the word's number by a multiple of its modulus. Simplification writes
/// a - b as a + #xff * b, and this reads the small coefficient again.
expr* WordDefinitions::congruent_to(expr* word) {
    if (words_.is_numeral(word)) {
        return signed_number(word);
    }
    expr* coefficient = nullptr;
    expr* factor = nullptr;
    if (words_.is_bv_mul(word, coefficient, factor) && words_.is_numeral(coefficient)) {
        return kept(arithmetic_.mk_mul(signed_number(coefficient), number(factor)));
    }
    return number(word);
}

/// As SMT-LIB defines them, also for the divisor zero.
expr* WordDefinitions::quotient(app* word) {
    const decl_kind kind = word->get_decl_kind();
    const bool is_signed = kind != OP_BUDIV_I && kind != OP_BUREM_I;
    const auto value_of = [&](expr* part) {
        return is_signed ? signed_number(part) : number(part);
    };
    const auto with_sign_of = [&](expr* other, expr* value) {
        return is_signed
                   ? kept(manager_.mk_ite(is_negative(other), arithmetic_.mk_uminus(value), value))
                   : value;
    };
    expr* dividend = value_of(word->get_arg(0));
    expr* divisor = value_of(word->get_arg(1));
    expr* zero = kept(arithmetic_.mk_int(0));
    expr* by_zero = kept(manager_.mk_eq(divisor, zero));
    expr* magnitude = with_sign_of(dividend, dividend);
    expr* result = nullptr;
    if (kind == OP_BUDIV_I || kind == OP_BSDIV_I) {
        const unsigned width = words_.get_bv_size(word);
        expr* all_ones = arithmetic_.mk_int(rational::power_of_two(width) - 1);
        // Euclidean division of a number that is not negative rounds towards zero.
        result = with_sign_of(
            dividend, manager_.mk_ite(by_zero, all_ones, arithmetic_.mk_idiv(magnitude, divisor)));
    } else if (kind == OP_BSMOD_I) {
        expr* remainder = arithmetic_.mk_mod(with_sign_of(divisor, dividend), divisor);
        result = manager_.mk_ite(by_zero, dividend, with_sign_of(divisor, remainder));
    } else {
        expr* remainder = arithmetic_.mk_mod(magnitude, divisor);
        result = manager_.mk_ite(by_zero, dividend, with_sign_of(dividend, remainder));
    }
    return is_signed ? wrapped(result, words_.get_bv_size(word)) : result;
}

/// By cases on the distance. Any distance from the width on has the same effect.
expr* WordDefinitions::shift(app* word) {
    const unsigned width = words_.get_bv_size(word);
    expr* distance = number(word->get_arg(1));
    expr* factor = power_of_two(width);
    for (unsigned bits = width; bits-- > 0;) {
        expr* is_this = manager_.mk_eq(distance, arithmetic_.mk_int(bits));
        factor = manager_.mk_ite(is_this, power_of_two(bits), factor);
    }
    expr* shifted = word->get_arg(0);
    if (words_.is_bv_lshr(word)) {
        return arithmetic_.mk_idiv(number(shifted), factor);
    }
    return wrapped(words_.is_bv_shl(word) ? arithmetic_.mk_mul(number(shifted), factor)
                                          : arithmetic_.mk_idiv(signed_number(shifted), factor),
                   width);
}

expr* WordDefinitions::number(expr* word) {
    rational value;
    return kept(words_.is_numeral(word, value) ? arithmetic_.mk_int(value)
                                               : words_.mk_ubv2int(word));
}

expr* WordDefinitions::signed_number(expr* word) {
    const unsigned width = words_.get_bv_size(word);
    if (rational value; words_.is_numeral(word, value)) {
        return kept(arithmetic_.mk_int(words_.norm(value, width, true)));
    }
    expr* own = number(word);
    return kept(manager_.mk_ite(arithmetic_.mk_lt(own, power_of_two(width - 1)), own,
                                arithmetic_.mk_sub(own, power_of_two(width))));
}

expr* WordDefinitions::wrapped(expr* value, unsigned width) {
    return kept(arithmetic_.mk_mod(value, power_of_two(width)));
}

expr* WordDefinitions::power_of_two(unsigned exponent) {
    return kept(arithmetic_.mk_int(rational::power_of_two(exponent)));
}

expr* WordDefinitions::is_negative(expr* value) {
    return kept(arithmetic_.mk_lt(value, arithmetic_.mk_int(0)));
}

/// Z3 frees a term only through its last reference, so one that is not used must have had one.
expr* WordDefinitions::kept(expr* term) {
    pinned_.push_back(term);
    return term;
}

}  // namespace clause_nlsat

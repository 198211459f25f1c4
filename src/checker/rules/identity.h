#pragma once

// The rules that need no roots. Each throws `Rejected` unless it shows that the hypotheses
// contradict each other. Those leave each form some value.

#include "checker/rules/hypotheses.h"

namespace checker {

/// A constant times a product of powers of polynomials.
struct Summand {
    Rational coefficient;
    std::vector<std::pair<Polynomial, uint32_t>> factors;
};

/// The summands add up to the zero polynomial. But from the ranges of their factors, interval
/// arithmetic finds that their sum is not zero.
///
/// With ranges that are just signs, this is a certificate of Farkas's lemma or of the
/// Positivstellensatz: squares and products of what is not negative, any multiples of what is zero,
/// and one positive summand.
void check_identity(const std::vector<Summand>& summands, const Hypotheses& hypotheses);

/// On the box that the variables' ranges span, interval arithmetic on the polynomial's terms misses
/// the polynomial's own range. This is the identity "its terms, minus itself".
void check_box(const Polynomial& polynomial, const Hypotheses& hypotheses);

}  // namespace checker

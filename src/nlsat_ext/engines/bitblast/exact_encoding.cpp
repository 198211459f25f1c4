#include "nlsat_ext/engines/bitblast/exact_encoding.h"

#include <algorithm>

namespace nlsat_ext {
namespace {

/// The magnitudes of the terms whose coefficients have this sign.
Polynomial terms_with_sign(const Polynomial& polynomial, int sign) {
    Polynomial terms;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        if (polynomial.coefficient(term).sign() == sign) {
            terms.append(abs(polynomial.coefficient(term)), polynomial.monomial(term));
        }
    }
    return terms;
}

}  // namespace

/// A variable that an equation defines has no bits of its own: it is the circuit of its `value`.
Word ExactEncoding::variable(NumVar var, const Polynomial* value) {
    // What the variable can be in any model: its proven range, and what its definition can reach.
    rely_on(ranges_[var].origin);
    IntegerInterval allowed = ranges_[var].integers();
    std::optional<Word> defined;
    if (value != nullptr) {
        defined = value_of(*value);
        allowed = {std::max(defined->low, allowed.first.value_or(defined->low)),
                   std::min(defined->high, allowed.last.value_or(defined->high))};
    }
    // A real loses its fractional values.
    is_complete_ = is_complete_ && problem().is_integer(var);
    if (allowed.is_empty()) {
        circuit().require({circuit().constant(false)});
        return Word::constant(0, circuit());
    }

    // The part of that which the width covers. A defined value gets one more bit: with much more
    // room, it makes the problem far harder for the SAT solver.
    const Integer reach = Integer(1) << (defined ? width_ + 1 : width_);
    const Integer centre = allowed.nearest_zero();
    const Integer low = std::max(centre - reach, allowed.first.value_or(centre - reach));
    const Integer high = std::min(centre + reach - 1, allowed.last.value_or(centre + reach));
    is_complete_ = is_complete_ && low == allowed.first && high == allowed.last;
    return defined ? defined->confined(low, high, circuit()) : Word::input(low, high, circuit());
}

Word ExactEncoding::product(const Word& a, const Word& b) {
    WordSum sum(circuit());
    sum.add_product(a, b);
    return std::move(sum).total();
}

Literal ExactEncoding::truth_of(const Atom& atom) {
    // With one variable the roots are known, and comparing with them needs no multiplier.
    if (atom.poly.variables().size() == 1) {
        const Power variable{atom.poly.variables().front(), 1};
        const SignTable signs = isolate_roots(atom.poly->to_univariate(), budget());
        return is_in(word_of({&variable, 1}), feasible_set(atom, signs), circuit());
    }
    // Two sums without subtractions propagate better than their difference.
    const Word positive = value_of(terms_with_sign(*atom.poly, 1));
    const Word negative = value_of(terms_with_sign(*atom.poly, -1));
    if (atom.relation == Relation::equal) {
        return is_equal(positive, negative, circuit());
    }
    return atom.relation == Relation::less ? is_less(positive, negative, circuit())
                                           : is_less(negative, positive, circuit());
}

}  // namespace nlsat_ext

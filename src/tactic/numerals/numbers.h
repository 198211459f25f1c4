#pragma once

#include <cassert>

#include "nlsat_ext/poly/rational.h"
#include "util/rational.h"

namespace clause_nlsat {

inline nlsat_ext::Integer from_z3(const rational& value) {
    assert(value.is_int());
    if (value.is_int64()) {
        return value.get_int64();
    }
    unsynch_mpz_manager numbers;
    svector<digit_t> digits;
    numbers.decompose(value.to_mpq().numerator(), digits);
    return nlsat_ext::Integer::from_digits({digits.data(), digits.size()}) *
           (value.is_neg() ? -1 : 1);
}

inline nlsat_ext::Rational fraction_from_z3(const rational& value) {
    return {from_z3(numerator(value)), from_z3(denominator(value))};
}

inline rational to_z3(const nlsat_ext::Integer& value) {
    if (value.is_small()) {
        return {value.small_value(), rational::i64()};
    }
    unsynch_mpz_manager numbers;
    scoped_mpz magnitude(numbers);
    const std::vector<uint32_t> digits = value.digits();
    numbers.set_digits(magnitude, digits.size(), digits.data());
    return value.sign() < 0 ? -rational(magnitude.get()) : rational(magnitude.get());
}

inline rational fraction_to_z3(const nlsat_ext::Rational& value) {
    return to_z3(value.numerator()) / to_z3(value.denominator());
}

}  // namespace clause_nlsat

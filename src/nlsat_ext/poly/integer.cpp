#include "nlsat_ext/poly/integer.h"

#include <cassert>
#include <cstring>
#include <numeric>
#include <ostream>
#include <stdexcept>

#include "nlsat_ext/poly/flint_integer.h"
#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

Integer Integer::parse(const std::string& decimal) {
    Integer result;
    if (fmpz_set_str(raw(result), decimal.c_str(), 10) != 0) {
        throw std::invalid_argument("not an integer: " + decimal);
    }
    return result;
}

std::string Integer::to_string() const {
    std::string text(fmpz_sizeinbase(raw(*this), 10) + 2, '\0');
    fmpz_get_str(text.data(), 10, raw(*this));
    text.resize(std::strlen(text.c_str()));
    return text;
}

std::vector<uint32_t> Integer::digits() const {
    std::vector<ulong> words(bits() / 64 + 1);
    fmpz_get_ui_array(words.data(), std::ssize(words), raw(abs(*this)));
    std::vector<uint32_t> result((bits() + 31) / 32);
    for (size_t i = 0; i < result.size(); ++i) {
        result[i] = static_cast<uint32_t>(words[i / 2] >> (i % 2 * 32));
    }
    return result;
}

Integer Integer::from_digits(std::span<const uint32_t> digits) {
    std::vector<ulong> words(digits.size() / 2 + 1);
    for (size_t i = 0; i < digits.size(); ++i) {
        words[i / 2] |= ulong{digits[i]} << (i % 2 * 32);
    }
    Integer result;
    fmpz_set_ui_array(raw(result), words.data(), std::ssize(words));
    return result;
}

size_t Integer::big_bits() const {
    return fmpz_bits(raw(*this));
}

size_t Integer::trailing_zeros() const {
    assert(!is_zero());
    return fmpz_val2(raw(*this));
}

uint64_t Integer::modulo(uint64_t modulus) const {
    return fmpz_fdiv_ui(raw(*this), modulus);
}

Integer& Integer::operator<<=(size_t shift) {
    if (is_small() && bits() + shift < 62) {
        word_ *= int64_t{1} << shift;
    } else {
        fmpz_mul_2exp(raw(*this), raw(*this), shift);
    }
    return *this;
}

Integer& Integer::operator>>=(size_t shift) {
    fmpz_fdiv_q_2exp(raw(*this), raw(*this), shift);
    return *this;
}

void Integer::add_product(const Integer& a, const Integer& b) {
    int64_t product = 0;
    if (a.is_small() && b.is_small() && !__builtin_mul_overflow(a.word_, b.word_, &product) &&
        fits(product)) {
        *this += product;
    } else {
        fmpz_addmul(raw(*this), raw(a), raw(b));
    }
}

void Integer::divide_exactly(const Integer& divisor) {
    assert(!divisor.is_zero());
    if (is_small() && divisor.is_small()) {
        assert(word_ % divisor.word_ == 0);
        word_ /= divisor.word_;
    } else {
        // The remainder would cost more than the quotient.
        assert(is_zero() ||
               (bits() >= divisor.bits() && trailing_zeros() >= divisor.trailing_zeros()));
        fmpz_divexact(raw(*this), raw(*this), raw(divisor));
    }
}

void Integer::negate() {
    if (is_small()) {
        word_ = -word_;
    } else {
        fmpz_neg(raw(*this), raw(*this));
    }
}

int Integer::big_compare(const Integer& a, const Integer& b) {
    return fmpz_cmp(raw(a), raw(b));
}

void Integer::set_big(int64_t value) {
    fmpz_set_si(raw(*this), value);
}

void Integer::copy_big(const Integer& other) {
    fmpz_set(raw(*this), raw(other));
}

void Integer::release() {
    fmpz_clear(raw(*this));
}

int Integer::big_sign() const {
    return fmpz_sgn(raw(*this));
}

double Integer::big_split(int64_t& exponent) const {
    long power = 0;
    const double mantissa = mpz_get_d_2exp(&power, COEFF_TO_PTR(word_));
    exponent = power;
    return mantissa;
}

void Integer::big_add(const Integer& other) {
    fmpz_add(raw(*this), raw(*this), raw(other));
}

void Integer::big_subtract(const Integer& other) {
    fmpz_sub(raw(*this), raw(*this), raw(other));
}

void Integer::big_multiply(const Integer& other) {
    fmpz_mul(raw(*this), raw(*this), raw(other));
}

Integer operator%(const Integer& a, const Integer& modulus) {
    assert(modulus.sign() > 0);
    Integer result;
    fmpz_mod(raw(result), raw(a), raw(modulus));
    return result;
}

Integer inverse_modulo(const Integer& a, const Integer& modulus) {
    Integer result;
    ensure(fmpz_invmod(raw(result), raw(a), raw(modulus)) != 0, "a number has no modular inverse");
    return result;
}

Integer abs(Integer a) {
    if (a.sign() < 0) {
        a.negate();
    }
    return a;
}

Integer gcd(const Integer& a, const Integer& b) {
    if (a.is_small() && b.is_small()) {
        return std::gcd(a.small_value(), b.small_value());
    }
    Integer result;
    fmpz_gcd(raw(result), raw(a), raw(b));
    return result;
}

Integer lcm(const Integer& a, const Integer& b) {
    Integer result;
    fmpz_lcm(raw(result), raw(a), raw(b));
    return result;
}

Integer pow(const Integer& base, uint32_t exponent) {
    Integer result;
    fmpz_pow_ui(raw(result), raw(base), exponent);
    return result;
}

Integer exact_quotient(Integer dividend, const Integer& divisor) {
    dividend.divide_exactly(divisor);
    return dividend;
}

Integer floor_quotient(const Integer& dividend, const Integer& divisor) {
    Integer result;
    fmpz_fdiv_q(raw(result), raw(dividend), raw(divisor));
    return result;
}

Integer floor_sqrt(const Integer& a) {
    assert(a.sign() >= 0);
    Integer result;
    fmpz_sqrt(raw(result), raw(a));
    return result;
}

std::ostream& operator<<(std::ostream& out, const Integer& value) {
    return out << value.to_string();
}

void release_numbers_at_thread_exit() {
    struct PoolRelease {
        ~PoolRelease() { flint_cleanup(); }
    };
    thread_local const PoolRelease at_thread_exit;
}

}  // namespace nlsat_ext

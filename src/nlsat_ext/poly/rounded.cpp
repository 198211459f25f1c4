#include "nlsat_ext/poly/rounded.h"

#include <mpfr.h>

#include <limits>

#include "nlsat_ext/poly/flint_integer.h"

namespace nlsat_ext {
namespace {

class Float {
public:
    explicit Float(size_t bits) { mpfr_init2(value_, static_cast<mpfr_prec_t>(bits + 2)); }
    Float(const Float&) = delete;
    Float& operator=(const Float&) = delete;
    ~Float() { mpfr_clear(value_); }

    mpfr_ptr get() { return value_; }

    /// To numerator / 2^places. It has room for all bits of that.
    void set(const Integer& numerator, size_t places) {
        mpz_t digits;
        mpz_init(digits);
        fmpz_get_mpz(digits, raw(numerator));
        mpfr_set_z_2exp(value_, digits, -static_cast<mpfr_exp_t>(places), MPFR_RNDN);
        mpz_clear(digits);
    }

    Rational exact_value() {
        ensure(mpfr_number_p(value_) != 0, "a function has no finite value");
        if (mpfr_zero_p(value_) != 0) {
            return 0;
        }
        mpz_t digits;
        mpz_init(digits);
        const mpfr_exp_t exponent = mpfr_get_z_2exp(digits, value_);
        Integer mantissa;
        fmpz_set_mpz(raw(mantissa), digits);
        mpz_clear(digits);
        return exponent >= 0 ? mantissa << exponent : Rational::dyadic(mantissa, -exponent);
    }

private:
    mpfr_t value_;
};

void compute(mpfr_ptr result, Elementary function, mpfr_ptr argument, uint32_t degree,
             mpfr_rnd_t mode) {
    switch (function) {
        case Elementary::pi:
            mpfr_const_pi(result, mode);
            break;
        case Elementary::exp:
            mpfr_exp(result, argument, mode);
            break;
        case Elementary::log:
            mpfr_log(result, argument, mode);
            break;
        case Elementary::sin:
            mpfr_sin(result, argument, mode);
            break;
        case Elementary::cos:
            mpfr_cos(result, argument, mode);
            break;
        case Elementary::acos:
            mpfr_acos(result, argument, mode);
            break;
        case Elementary::root:
            mpfr_rootn_ui(result, argument, degree, mode);
            break;
    }
}

}  // namespace

Rational rounded(const Rational& value, size_t bits, Toward direction) {
    const Integer& numerator = value.numerator();
    const Integer& denominator = value.denominator();
    const int sign = direction == Toward::down ? 1 : -1;
    if (numerator.bits() > denominator.bits() + bits) {
        const size_t dropped = numerator.bits() - denominator.bits() - bits;
        return (floor_quotient(numerator * sign, denominator << dropped) << dropped) * sign;
    }
    const size_t places = denominator.bits() + bits - numerator.bits();
    return Rational::dyadic(floor_quotient((numerator * sign) << places, denominator) * sign,
                            places);
}

Rational rounded_value(Elementary function, const Rational& argument, uint32_t degree, size_t bits,
                       Toward direction, Budget& budget) {
    const size_t places = argument.denominator().trailing_zeros();
    assert(places + 1 == argument.denominator().bits());
    const size_t work_bits = bits + argument.bits();
    budget.spend(100 + 60 * product_ticks(work_bits, work_bits));
    Float input(argument.numerator().bits());
    input.set(argument.numerator(), places);
    Float result(bits);
    compute(result.get(), function, input.get(), degree,
            direction == Toward::down ? MPFR_RNDD : MPFR_RNDU);
    return result.exact_value();
}

double rounded_value(Elementary function, double argument, Toward direction, Budget& budget) {
    budget.spend(100);
    const mpfr_rnd_t mode = direction == Toward::down ? MPFR_RNDD : MPFR_RNDU;
    Float number(std::numeric_limits<double>::digits);
    mpfr_set_d(number.get(), argument, mode);
    compute(number.get(), function, number.get(), 0, mode);
    return mpfr_get_d(number.get(), mode);
}

}  // namespace nlsat_ext

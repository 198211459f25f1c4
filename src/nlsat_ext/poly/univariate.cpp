#include "nlsat_ext/poly/univariate.h"

#include <algorithm>

#include "nlsat_ext/poly/flint_integer.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

namespace nlsat_ext {
namespace {

/// A read-only FLINT polynomial over the same coefficients.
fmpz_poly_struct view(const Univariate& polynomial) {
    fmpz_poly_struct result;
    result.coeffs = polynomial.is_zero() ? nullptr : const_cast<fmpz*>(raw(polynomial[0]));
    result.length = static_cast<slong>(polynomial.coefficients().size());
    result.alloc = result.length;
    return result;
}

/// Moves the coefficients out of `source`, which is then fit only to be cleared.
Univariate take(fmpz_poly_struct* source) {
    std::vector<Integer> coefficients(source->length);
    for (slong power = 0; power < source->length; ++power) {
        fmpz_swap(raw(coefficients[power]), source->coeffs + power);
    }
    return Univariate(std::move(coefficients));
}

using FlintFactoring = void (*)(fmpz_poly_factor_struct*, const fmpz_poly_struct*);

std::vector<UnivariateFactor> factors_by(FlintFactoring method, const Univariate& polynomial) {
    const fmpz_poly_struct input = view(polynomial);
    fmpz_poly_factor_t found;
    fmpz_poly_factor_init(found);
    method(found, &input);
    std::vector<UnivariateFactor> factors;
    for (slong i = 0; i < found->num; ++i) {
        factors.push_back({take(found->p + i), static_cast<uint32_t>(found->exp[i])});
        factors.back().base.make_primitive();
    }
    fmpz_poly_factor_clear(found);
    return factors;
}

}  // namespace

Univariate::Univariate(std::vector<Integer> coefficients) : coefficients_(std::move(coefficients)) {
    while (!coefficients_.empty() && coefficients_.back().is_zero()) {
        coefficients_.pop_back();
    }
}

size_t Univariate::coefficient_bits() const {
    size_t bits = 0;
    for (const Integer& coefficient : coefficients_) {
        bits = std::max(bits, coefficient.bits());
    }
    return bits;
}

void Univariate::make_primitive() {
    if (is_zero()) {
        return;
    }
    Integer content = abs(leading());
    for (size_t power = 0; power < degree() && !content.is_one(); ++power) {
        content = gcd(content, coefficients_[power]);
    }
    if (leading().sign() < 0) {
        content.negate();
    }
    if (!content.is_one()) {
        for (Integer& coefficient : coefficients_) {
            coefficient.divide_exactly(content);
        }
    }
}

int Univariate::sign_at(const Rational& point) const {
    if (is_zero()) {
        return 0;
    }
    Integer value = leading();
    Integer denominator_power = 1;
    for (size_t power = degree(); power-- > 0;) {
        denominator_power *= point.denominator();
        value *= point.numerator();
        value.add_product(coefficients_[power], denominator_power);
    }
    return value.sign();
}

Integer Univariate::scaled_value_at(const Integer& numerator, size_t scale) const {
    Integer value;
    Integer term;
    for (size_t power = coefficients_.size(); power-- > 0;) {
        value *= numerator;
        if (!coefficients_[power].is_zero()) {
            fmpz_mul_2exp(raw(term), raw(coefficients_[power]), scale * (degree() - power));
            value += term;
        }
    }
    return value;
}

Univariate gcd(const Univariate& a, const Univariate& b) {
    const fmpz_poly_struct left = view(a);
    const fmpz_poly_struct right = view(b);
    fmpz_poly_t common;
    fmpz_poly_init(common);
    fmpz_poly_gcd(common, &left, &right);
    Univariate result = take(common);
    fmpz_poly_clear(common);
    return result;
}

bool divides(const Univariate& divisor, const Univariate& dividend) {
    const fmpz_poly_struct denominator = view(divisor);
    const fmpz_poly_struct numerator = view(dividend);
    fmpz_poly_t quotient;
    fmpz_poly_init(quotient);
    const bool exact = fmpz_poly_divides(quotient, &numerator, &denominator) != 0;
    fmpz_poly_clear(quotient);
    return exact;
}

std::vector<UnivariateFactor> square_free_factors(const Univariate& polynomial) {
    return factors_by(fmpz_poly_factor_squarefree, polynomial);
}

std::vector<UnivariateFactor> irreducible_factors(const Univariate& polynomial) {
    return factors_by(fmpz_poly_factor, polynomial);
}

}  // namespace nlsat_ext

#include "nlsat_ext/algebraic/point.h"

namespace nlsat_ext {
namespace {

void multiply_by_power(Integer& product, const Integer& base, uint32_t exponent, Budget& budget) {
    const size_t bits = base.bits() * exponent;
    check_bits(product.bits() + bits);
    budget.spend(product_ticks(product.bits() + bits, bits));
    if (exponent == 1) {
        product *= base;
    } else if (!base.is_one()) {
        product *= pow(base, exponent);
    }
}

/// One term after substitution: numerator / denominator * remaining.
struct SubstitutedTerm {
    Integer numerator;
    Integer denominator;
    std::vector<Power> remaining;

    void load(const Polynomial& polynomial, size_t term, const Point& point, NumVar kept,
              Budget& budget) {
        numerator = polynomial.coefficient(term);
        denominator = 1;
        remaining.clear();
        for (const Power& power : polynomial.monomial(term)) {
            if (power.var == kept || !point[power.var].is_rational()) {
                remaining.push_back(power);
                continue;
            }
            const Rational& value = point[power.var].rational();
            multiply_by_power(numerator, value.numerator(), power.exponent, budget);
            if (numerator.is_zero()) {
                return;
            }
            multiply_by_power(denominator, value.denominator(), power.exponent, budget);
        }
    }

    /// Brings the term to the denominator `common`, which first grows by the returned factor.
    Integer share_denominator(Integer& common) {
        if (denominator == common) {
            return 1;
        }
        const Integer shared = gcd(common, denominator);
        numerator *= exact_quotient(common, shared);
        Integer growth = exact_quotient(denominator, shared);
        common *= growth;
        return growth;
    }
};

}  // namespace

Point Point::all_zero(size_t dimension) {
    Point point(dimension);
    const Algebraic zero(Rational(0));
    for (NumVar var = 0; var < dimension; ++var) {
        point.set(var, zero);
    }
    return point;
}

Polynomial substitute_rationals(const Polynomial& polynomial, const Point& point, NumVar kept,
                                Budget& budget) {
    SubstitutedTerm value;
    Integer common = 1;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        value.load(polynomial, term, point, kept, budget);
        if (!value.numerator.is_zero()) {
            budget.spend(4 * product_ticks(common.bits(), value.denominator.bits()));
            common = lcm(common, value.denominator);
        }
    }
    TermSum sum;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        value.load(polynomial, term, point, kept, budget);
        if (!value.numerator.is_zero()) {
            sum.add(value.numerator * exact_quotient(common, value.denominator), value.remaining);
        }
    }
    return std::move(sum).total(budget);
}

std::optional<Univariate> substitute_all(const Polynomial& polynomial, const Point& point,
                                         NumVar kept, Budget& budget) {
    std::vector<Integer> coefficients(polynomial.degree(kept) + 1);
    SubstitutedTerm value;
    Integer common = 1;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        value.load(polynomial, term, point, kept, budget);
        if (value.numerator.is_zero()) {
            continue;
        }
        const uint32_t exponent = exponent_of(kept, value.remaining);
        if (value.remaining.size() > (exponent > 0 ? 1 : 0)) {
            return std::nullopt;
        }
        budget.spend(4 * product_ticks(common.bits(), value.denominator.bits()));
        const Integer growth = value.share_denominator(common);
        if (!growth.is_one()) {
            for (Integer& coefficient : coefficients) {
                budget.spend(product_ticks(coefficient.bits(), growth.bits()));
                coefficient *= growth;
            }
        }
        coefficients[exponent] += value.numerator;
    }
    return Univariate(std::move(coefficients));
}

}  // namespace nlsat_ext

#include "nlsat_ext/poly/fraction.h"

namespace nlsat_ext {

Fraction sum(std::span<const Fraction* const> parts, int sign, Budget& budget) {
    Integer common = 1;
    for (const Fraction* part : parts) {
        common = lcm(common, part->denominator);
    }
    TermSum total;
    for (size_t i = 0; i < parts.size(); ++i) {
        budget.spend(parts[i]->numerator.copy_ticks());
        total.add(parts[i]->numerator,
                  exact_quotient(common, parts[i]->denominator) * (i > 0 ? sign : 1));
    }
    return {std::move(total).total(budget), common};
}

Polynomial scaled_difference(const Fraction& a, const Fraction& b, Budget& budget) {
    budget.spend(2 * (a.numerator.copy_ticks() + b.numerator.copy_ticks()));
    return a.numerator * b.denominator - b.numerator * a.denominator;
}

Fraction product(const Fraction& a, const Fraction& b, Budget& budget) {
    return {multiply(a.numerator, b.numerator, budget), a.denominator * b.denominator};
}

Fraction power(const Fraction& base, uint32_t exponent, Budget& budget) {
    const Polynomial scale = pow(Polynomial(base.denominator), exponent, budget);
    return {pow(base.numerator, exponent, budget), scale.coefficient(0)};
}

Fraction in_lowest_terms(const Fraction& fraction) {
    const Polynomial& numerator = fraction.numerator;
    Integer common = fraction.denominator;
    for (size_t term = 0; term < numerator.size(); ++term) {
        common = gcd(common, numerator.coefficient(term));
    }
    Fraction result{{}, exact_quotient(fraction.denominator, common)};
    for (size_t term = 0; term < numerator.size(); ++term) {
        result.numerator.append(exact_quotient(numerator.coefficient(term), common),
                                numerator.monomial(term));
    }
    return result;
}

}  // namespace nlsat_ext

#include "nlsat_ext/poly/gcd.h"

#include <cassert>

#include "nlsat_ext/poly/flint_cost.h"
#include "nlsat_ext/poly/flint_ring.h"
#include "nlsat_ext/poly/flint_univariate.h"
#include "nlsat_ext/poly/modular_image.h"
#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {
namespace {

/// The common divisor of the coefficients in `var`.
Polynomial content_in(NumVar var, const Polynomial& polynomial, Budget& budget) {
    std::vector<Polynomial> coefficients = polynomial.coefficients_in(var);
    std::erase(coefficients, Polynomial());
    std::stable_sort(coefficients.begin(), coefficients.end(),
                     [](const Polynomial& a, const Polynomial& b) { return a.size() < b.size(); });
    Polynomial content;
    for (const Polynomial& coefficient : coefficients) {
        content = gcd(content, coefficient, budget);
    }
    return content;
}

NumVar variable_of_lowest_degree(const Polynomial& a, const Polynomial& b, Budget& budget) {
    assert(!a.is_constant() && !b.is_constant());
    std::pair<uint32_t, NumVar> lowest{UINT32_MAX, no_var};
    for (const NumVar var : joint_variables(a, b)) {
        budget.spend(a.size() + b.size());
        lowest = std::min(lowest, {std::min(a.degree(var), b.degree(var)), var});
    }
    return lowest.second;
}

}  // namespace

Polynomial gcd(const Polynomial& a, const Polynomial& b, Budget& budget) {
    assert(!a.is_zero() || !b.is_zero());
    const Ticks cost = flint_gcd_ticks(a) + flint_gcd_ticks(b);
    if (cost > max_flint_ticks) {
        return gcd_in_steps(a, b, budget);
    }
    budget.spend(cost);
    const FlintRing ring(joint_variables(a, b), budget);
    FlintPolynomial common(ring);
    if (fmpz_mpoly_gcd(common.get(), ring.element(a).get(), ring.element(b).get(),
                       ring.context()) == 0) {
        return gcd_in_steps(a, b, budget);
    }
    Polynomial result = common.to_polynomial();
    result.make_primitive(budget);
    return result;
}

Univariate gcd(const Univariate& a, const Univariate& b, Budget& budget) {
    assert(!a.is_zero() || !b.is_zero());
    const Ticks cost = flint_gcd_ticks(a) + flint_gcd_ticks(b);
    if (cost > max_flint_ticks) {
        return gcd_in_steps(Polynomial(a, 0), Polynomial(b, 0), budget).to_univariate();
    }
    budget.spend(cost);
    const fmpz_poly_struct left = view(a);
    const fmpz_poly_struct right = view(b);
    fmpz_poly_t common;
    fmpz_poly_init(common);
    fmpz_poly_gcd(common, &left, &right);
    fmpz_poly_primitive_part(common, common);
    Univariate result = take(common);
    fmpz_poly_clear(common);
    return result;
}

Polynomial gcd_in_steps(const Polynomial& a, const Polynomial& b, Budget& budget) {
    Polynomial result;
    if (a.is_zero() || b.is_zero()) {
        result = a.is_zero() ? b : a;
    } else if (a.is_constant() || b.is_constant() || are_surely_coprime(a, b, budget)) {
        result = Polynomial(1);
    } else {
        const NumVar var = variable_of_lowest_degree(a, b, budget);
        result = gcd(content_in(var, a, budget), content_in(var, b, budget), budget);
        if (a.degree(var) > 0 && b.degree(var) > 0) {
            const Polynomial multiple = last_subresultant(a, b, var, budget);
            result = multiply(result,
                              exact_quotient(multiple, content_in(var, multiple, budget), budget),
                              budget);
        }
    }
    result.make_primitive(budget);
    return result;
}

}  // namespace nlsat_ext

#include "nlsat_ext/poly/factor.h"

#include <algorithm>
#include <cassert>
#include <memory>
#include <numeric>
#include <optional>

#include "nlsat_ext/poly/flint_cost.h"
#include "nlsat_ext/poly/flint_ring.h"
#include "nlsat_ext/poly/flint_univariate.h"
#include "nlsat_ext/poly/gcd.h"
#include "nlsat_ext/poly/modular_image.h"

#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly_factor.h>

namespace nlsat_ext {
namespace {

/// The largest monomial that divides every term.
std::vector<Power> common_monomial(const Polynomial& polynomial) {
    const Monomial last = polynomial.monomial(polynomial.size() - 1);
    std::vector<Power> common(last.begin(), last.end());
    for (size_t term = 0; term < polynomial.size() && !common.empty(); ++term) {
        for (Power& power : common) {
            power.exponent =
                std::min(power.exponent, exponent_of(power.var, polynomial.monomial(term)));
        }
        std::erase_if(common, [](const Power& power) { return power.exponent == 0; });
    }
    return common;
}

Polynomial divide(const Polynomial& polynomial, Monomial divisor) {
    Polynomial quotient;
    std::vector<Power> powers;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        powers = exact_quotient(polynomial.monomial(term), divisor, std::move(powers));
        quotient.append(polynomial.coefficient(term), powers);
    }
    return quotient;
}

/// Whether the variable stands beside `var` in some term, by position among the variables.
std::vector<bool> companions_of(NumVar var, const Polynomial& polynomial,
                                const std::vector<NumVar>& variables) {
    std::vector<bool> is_companion(variables.size());
    for (size_t term = 0; term < polynomial.size(); ++term) {
        if (exponent_of(var, polynomial.monomial(term)) > 0) {
            for (const Power& power : polynomial.monomial(term)) {
                is_companion[position_of(power.var, variables)] = power.var != var;
            }
        }
    }
    return is_companion;
}

/// Of a polynomial that no monomial divides.
///
/// Let it be a*x + b, which is f*g with x in the irreducible f. Then g divides a and b, so it is
/// constant if either is a single term. Besides, g has only variables of a. Any other variable of
/// degree one is therefore in f, and narrows those of g down in the same way, perhaps to none.
bool is_plainly_irreducible(const Polynomial& polynomial, Budget& budget) {
    const std::vector<NumVar> variables = polynomial.variables();
    struct Use {
        size_t terms = 0;
        uint32_t degree = 0;
    };
    std::vector<Use> uses(variables.size());
    for (size_t term = 0; term < polynomial.size(); ++term) {
        for (const Power& power : polynomial.monomial(term)) {
            Use& use = uses[position_of(power.var, variables)];
            ++use.terms;
            use.degree = std::max(use.degree, power.exponent);
        }
    }
    if (std::ranges::any_of(uses, [&](const Use& use) {
            return use.degree == 1 && (use.terms == 1 || use.terms + 1 == polynomial.size());
        })) {
        return true;
    }
    const auto linear = std::ranges::find(uses, 1U, &Use::degree);
    if (linear == uses.end()) {
        return false;
    }
    std::vector<size_t> in_f{static_cast<size_t>(linear - uses.begin())};
    std::vector<size_t> perhaps_in_g(variables.size());
    std::iota(perhaps_in_g.begin(), perhaps_in_g.end(), 0);
    std::erase(perhaps_in_g, in_f.front());
    for (size_t next = 0; next < in_f.size() && !perhaps_in_g.empty(); ++next) {
        budget.spend(polynomial.size());
        const std::vector<bool> is_companion =
            companions_of(variables[in_f[next]], polynomial, variables);
        std::erase_if(perhaps_in_g, [&](size_t position) {
            if (!is_companion[position] && uses[position].degree == 1) {
                in_f.push_back(position);
            }
            return !is_companion[position];
        });
    }
    return perhaps_in_g.empty();
}

// Before version 3.2, FLINT's methods after Wang and Zippel can abort the process: they divide a
// guessed leading coefficient without checking that it is a multiple. Its method after Zassenhaus
// guesses nothing.
#if __FLINT_RELEASE >= 30200
constexpr auto flint_factor = fmpz_mpoly_factor;
constexpr size_t max_lifted_variables = SIZE_MAX;
#else
constexpr auto flint_factor = fmpz_mpoly_factor_zassenhaus;
/// With more, its dense lifting can take many seconds.
constexpr size_t max_lifted_variables = 4;
#endif

/// Nothing if FLINT declines, or errs.
std::optional<std::vector<Factors::Factor>> factors_by(decltype(flint_factor) method,
                                                       const Polynomial& polynomial,
                                                       Budget& budget) {
    const FlintRing ring(polynomial.variables(), budget);
    FlintPolynomial input = ring.element(polynomial);
    fmpz_mpoly_factor_struct found;
    fmpz_mpoly_factor_init(&found, ring.context());
    const auto clear = [&](fmpz_mpoly_factor_struct* factors) {
        fmpz_mpoly_factor_clear(factors, ring.context());
    };
    const std::unique_ptr<fmpz_mpoly_factor_struct, decltype(clear)> owner(&found, clear);
    // FLINT 2.9 can report success with factors whose product is another polynomial.
    FlintPolynomial product(ring);
    if (method(&found, input.get(), ring.context()) == 0 ||
        fmpz_mpoly_factor_expand(product.get(), &found, ring.context()) == 0 ||
        fmpz_mpoly_equal(product.get(), input.get(), ring.context()) == 0) {
        return std::nullopt;
    }
    std::vector<Factors::Factor> factors;
    for (slong i = 0; i < found.num; ++i) {
        FlintPolynomial base(ring);
        fmpz_mpoly_swap(base.get(), found.poly + i, ring.context());
        factors.push_back(
            {base.to_polynomial(), static_cast<uint32_t>(fmpz_get_ui(found.exp + i))});
        // Leading signs multiply, and the input's is positive: no sign is lost here.
        factors.back().base.make_primitive();
    }
    return factors;
}

size_t variables_above_degree_two(const Polynomial& polynomial) {
    return std::ranges::count_if(polynomial.variables(),
                                 [&](NumVar var) { return polynomial.degree(var) > 2; });
}

/// FLINT first splits off contents and repeated factors. It then lifts only a part whose degree is
/// above two in each of its variables.
bool lifts_too_many_variables(const Polynomial& polynomial, Budget& budget) {
    if (variables_above_degree_two(polynomial) <= max_lifted_variables) {
        return false;
    }
    const auto parts = factors_by(fmpz_mpoly_factor_squarefree, polynomial, budget);
    return !parts || std::ranges::any_of(*parts, [](const Factors::Factor& part) {
        const size_t high = variables_above_degree_two(part.base);
        return high > max_lifted_variables && high == part.base.variables().size();
    });
}

/// Appends the factors, unless the polynomial is too large or FLINT declines.
bool factor_by_flint(const Polynomial& polynomial, uint32_t power, Budget& budget,
                     Factors& result) {
    const Ticks cost = flint_factor_ticks(polynomial);
    if (cost > max_flint_ticks) {
        return false;
    }
    budget.spend(cost);
    auto found = lifts_too_many_variables(polynomial, budget)
                     ? std::nullopt
                     : factors_by(flint_factor, polynomial, budget);
    if (!found) {
        return false;
    }
    for (auto& [base, multiplicity] : *found) {
        result.factors.push_back({std::move(base), multiplicity * power});
    }
    return true;
}

/// The common divisor of a and b, for a polynomial a*x + b. Nothing if it has no such form, or if
/// that divisor is costly.
std::optional<Polynomial> content_if_linear(const Polynomial& polynomial, Budget& budget) {
    const std::vector<NumVar> variables = polynomial.variables();
    const auto linear = std::ranges::find_if(variables, [&](NumVar var) {
        budget.spend(polynomial.size());
        return polynomial.degree(var) == 1;
    });
    if (linear == variables.end()) {
        return std::nullopt;
    }
    const std::vector<Polynomial> coefficients = polynomial.coefficients_in(*linear);
    if (are_surely_coprime(coefficients[0], coefficients[1], budget)) {
        return Polynomial(1);
    }
    if (2 * flint_gcd_ticks(polynomial) <= max_flint_ticks) {
        return gcd(coefficients[0], coefficients[1], budget);
    }
    return std::nullopt;
}

/// Of a primitive polynomial that no monomial divides.
void append_factors(Polynomial polynomial, Budget& budget, Factors& result) {
    if (polynomial.is_constant()) {
        return;
    }
    if (is_plainly_irreducible(polynomial, budget)) {
        result.factors.push_back({std::move(polynomial), 1});
    } else if (std::optional<Polynomial> content = content_if_linear(polynomial, budget)) {
        // What is left without the content is irreducible, as its degree in a variable is one.
        if (!content->is_constant()) {
            polynomial = exact_quotient(polynomial, *content, budget);
        }
        result.factors.push_back({std::move(polynomial), 1});
        append_factors(std::move(*content), budget, result);
    } else if (!factor_by_flint(polynomial, 1, budget, result)) {
        for (Factors::Factor& part : square_free_factors(polynomial, budget)) {
            if (!factor_by_flint(part.base, part.multiplicity, budget, result)) {
                result.factors.push_back(std::move(part));
                result.irreducible = false;
            }
        }
    }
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

Factors factor(Polynomial polynomial, Budget& budget) {
    Factors result;
    result.sign = polynomial.make_primitive(budget);
    if (polynomial.is_constant()) {
        return result;
    }
    budget.spend(2 * polynomial.copy_ticks());
    const std::vector<Power> common = common_monomial(polynomial);
    for (const Power& power : common) {
        result.factors.push_back({Polynomial::variable(power.var), power.exponent});
    }
    if (!common.empty()) {
        polynomial = divide(polynomial, common);
    }
    append_factors(std::move(polynomial), budget, result);
    return result;
}

// Musser's algorithm. In characteristic zero, the repeated part is the common divisor with all
// partial derivatives.
std::vector<Factors::Factor> square_free_factors(const Polynomial& polynomial, Budget& budget) {
    assert(!polynomial.is_constant() && polynomial.is_primitive());
    if (is_surely_square_free(polynomial, budget)) {
        return {{polynomial, 1}};
    }
    Polynomial repeated = polynomial;
    for (const NumVar var : polynomial.variables()) {
        repeated = gcd(repeated, polynomial.derivative(var), budget);
    }
    std::vector<Factors::Factor> factors;
    // `remaining` is the product of the factors of this multiplicity or more.
    Polynomial remaining = exact_quotient(polynomial, repeated, budget);
    for (uint32_t multiplicity = 1; !remaining.is_constant(); ++multiplicity) {
        Polynomial higher = gcd(remaining, repeated, budget);
        Polynomial base = exact_quotient(remaining, higher, budget);
        if (!base.is_constant()) {
            base.make_primitive(budget);
            factors.push_back({std::move(base), multiplicity});
        }
        repeated = exact_quotient(repeated, higher, budget);
        remaining = std::move(higher);
    }
    return factors;
}

std::vector<UnivariateFactor> square_free_factors(const Univariate& polynomial, Budget& budget) {
    assert(polynomial.degree() > 0);
    const Ticks cost = flint_gcd_ticks(polynomial);
    if (cost <= max_flint_ticks) {
        budget.spend(cost);
        return factors_by(fmpz_poly_factor_squarefree, polynomial);
    }
    Polynomial sparse(polynomial, 0);
    sparse.make_primitive(budget);
    std::vector<UnivariateFactor> factors;
    for (const auto& [base, multiplicity] : square_free_factors(sparse, budget)) {
        factors.push_back({base.to_univariate(), multiplicity});
    }
    return factors;
}

std::optional<std::vector<UnivariateFactor>> irreducible_factors(const Univariate& polynomial,
                                                                 Budget& budget) {
    const Ticks cost = flint_factor_ticks(polynomial);
    if (cost > max_flint_ticks) {
        return std::nullopt;
    }
    budget.spend(cost);
    return factors_by(fmpz_poly_factor, polynomial);
}

}  // namespace nlsat_ext

#include "nlsat_ext/poly/factor.h"

#include <algorithm>
#include <memory>

#include "nlsat_ext/poly/flint_ring.h"

#include <flint/fmpz_mpoly_factor.h>

namespace nlsat_ext {
namespace {

/// Bounds on what is handed to FLINT: exponents stored, words of coefficients, and degree.
constexpr size_t max_factored_exponents = 16'000;
constexpr size_t max_factored_words = 400'000;
constexpr uint32_t max_factored_degree = 1000;
/// Above this degree in a variable only repeated factors are split off: finding all can take
/// seconds of lattice reduction.
constexpr uint32_t max_fully_factored_degree = 128;
/// FLINT's time grows with about the fourth power of this number, even for a few terms.
constexpr size_t max_factored_variables = 48;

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
        powers.clear();
        for (const Power& power : polynomial.monomial(term)) {
            const uint32_t exponent = power.exponent - exponent_of(power.var, divisor);
            if (exponent > 0) {
                powers.push_back({power.var, exponent});
            }
        }
        quotient.append(polynomial.coefficient(term), powers);
    }
    return quotient;
}

/// A factor of a*x + b without x divides a and b. So if either is a single term, and no monomial
/// divides the polynomial, it is irreducible.
bool is_plainly_irreducible(const Polynomial& polynomial, const std::vector<Var>& variables) {
    struct Use {
        size_t terms = 0;
        uint32_t degree = 0;
    };
    std::vector<Use> uses(variables.size());
    for (size_t term = 0; term < polynomial.size(); ++term) {
        for (const Power& power : polynomial.monomial(term)) {
            const auto place = std::lower_bound(variables.begin(), variables.end(), power.var);
            Use& use = uses[place - variables.begin()];
            ++use.terms;
            use.degree = std::max(use.degree, power.exponent);
        }
    }
    return std::any_of(uses.begin(), uses.end(), [&](const Use& use) {
        return use.degree == 1 && (use.terms == 1 || use.terms + 1 == polynomial.size());
    });
}

bool is_too_large(const Polynomial& polynomial, size_t variable_count) {
    return variable_count > max_factored_variables ||
           polynomial.size() * variable_count > max_factored_exponents ||
           polynomial.size() * (polynomial.coefficient_bits() / 64 + 1) > max_factored_words ||
           polynomial.total_degree() > max_factored_degree;
}

/// Appends the factors, unless FLINT declines.
bool factor_by_flint(const Polynomial& polynomial, std::vector<Var> variables, Budget& budget,
                     Factors& result) {
    budget.spend(256 + polynomial.size() * polynomial.total_degree());
    const bool fully = std::all_of(variables.begin(), variables.end(), [&](Var var) {
        return polynomial.degree(var) <= max_fully_factored_degree;
    });
    const auto method = fully ? fmpz_mpoly_factor : fmpz_mpoly_factor_squarefree;
    const FlintRing ring(std::move(variables), budget);
    FlintPolynomial input = ring.element(polynomial);
    fmpz_mpoly_factor_struct found;
    fmpz_mpoly_factor_init(&found, ring.context());
    const auto clear = [&](fmpz_mpoly_factor_struct* factors) {
        fmpz_mpoly_factor_clear(factors, ring.context());
    };
    const std::unique_ptr<fmpz_mpoly_factor_struct, decltype(clear)> owner(&found, clear);
    if (method(&found, input.get(), ring.context()) == 0) {
        return false;
    }
    for (slong i = 0; i < found.num; ++i) {
        FlintPolynomial base(ring);
        fmpz_mpoly_swap(base.get(), found.poly + i, ring.context());
        const auto multiplicity = static_cast<uint32_t>(fmpz_get_ui(found.exp + i));
        result.factors.push_back({base.to_polynomial(), multiplicity});
        // Leading signs multiply, and the input's is positive: no sign is lost here.
        result.factors.back().base.make_primitive();
    }
    return true;
}

}  // namespace

Factors factor(Polynomial polynomial, Budget& budget) {
    Factors result;
    result.sign = polynomial.make_primitive();
    if (polynomial.is_constant()) {
        return result;
    }
    budget.spend(polynomial.size());
    const std::vector<Power> common = common_monomial(polynomial);
    for (const Power& power : common) {
        result.factors.push_back({Polynomial::variable(power.var), power.exponent});
    }
    if (!common.empty()) {
        polynomial = divide(polynomial, common);
    }
    if (polynomial.is_constant()) {
        return result;
    }
    std::vector<Var> variables = polynomial.variables();
    if (is_plainly_irreducible(polynomial, variables) ||
        is_too_large(polynomial, variables.size()) ||
        !factor_by_flint(polynomial, std::move(variables), budget, result)) {
        result.factors.push_back({std::move(polynomial), 1});
    }
    return result;
}

Polynomial square_free_part(const Polynomial& polynomial, Budget& budget) {
    if (polynomial.is_constant()) {
        return Polynomial(polynomial.is_zero() ? 0 : 1);
    }
    // In characteristic zero, the repeated part is the gcd with all partial derivatives.
    const std::vector<Var> variables = polynomial.variables();
    const FlintRing ring(variables, budget);
    FlintPolynomial repeated = ring.element(polynomial);
    for (const Var var : variables) {
        budget.spend(polynomial.size());
        FlintPolynomial derivative = ring.element(polynomial.derivative(var));
        if (fmpz_mpoly_gcd(repeated.get(), repeated.get(), derivative.get(), ring.context()) == 0) {
            throw GiveUp("a polynomial is too large for a greatest common divisor");
        }
    }
    Polynomial result = (ring.element(polynomial) / repeated).to_polynomial();
    result.make_primitive();
    return result;
}

}  // namespace nlsat_ext

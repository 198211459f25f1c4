#include "nlsat_ext/poly/modular_resultant.h"

#include <cassert>
#include <optional>

#include "nlsat_ext/poly/flint_integer.h"
#include "nlsat_ext/support/hash.h"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

namespace nlsat_ext {
namespace {

/// Below this the chain is short, and faster.
constexpr uint32_t min_degree = 6;
/// An interpolation cannot be interrupted.
constexpr size_t max_points = 6000;

/// Kronecker's substitution: each parameter becomes a power of one new variable, so high that the
/// resultant's monomials stay apart.
class Substitution {
public:
    Substitution(const Polynomial& a, const Polynomial& b, NumVar var)
        : parameters_(joint_variables(a, b)) {
        std::erase(parameters_, var);
        const uint64_t by_total_degree = uint64_t{a.total_degree()} * b.total_degree();
        // The first parameter weighs most, as in the order of terms.
        weights_.resize(parameters_.size());
        for (size_t i = parameters_.size(); i-- > 0 && points_ <= max_points;) {
            const uint64_t by_rows = uint64_t{a.degree(var)} * b.degree(parameters_[i]) +
                                     uint64_t{b.degree(var)} * a.degree(parameters_[i]);
            weights_[i] = points_;
            points_ *= std::min(by_rows, by_total_degree) + 1;
        }
    }

    size_t parameter_count() const { return parameters_.size(); }
    /// The number of monomials within the bounds. It is exact only up to `max_points`.
    uint64_t points() const { return points_; }

    uint64_t image(Monomial monomial, NumVar var) const {
        uint64_t exponent = 0;
        for (const Power& power : monomial) {
            if (power.var != var) {
                exponent += power.exponent * weights_[position_of(power.var, parameters_)];
            }
        }
        return exponent;
    }

    Polynomial undo(std::vector<Integer> coefficients) const {
        Polynomial result;
        std::vector<Power> powers;
        for (size_t exponent = coefficients.size(); exponent-- > 0;) {
            powers.clear();
            for (uint64_t i = 0, rest = exponent; rest > 0; rest %= weights_[i++]) {
                if (rest >= weights_[i]) {
                    powers.push_back({parameters_[i], static_cast<uint32_t>(rest / weights_[i])});
                }
            }
            if (!coefficients[exponent].is_zero()) {
                result.append(std::move(coefficients[exponent]), powers);
            }
        }
        return result;
    }

private:
    std::vector<NumVar> parameters_;
    std::vector<uint64_t> weights_;
    uint64_t points_ = 1;
};

/// A polynomial in `var` with the new variable at 1, r, r^2, ..., for one product a term and point.
class GeometricValues {
public:
    GeometricValues(const Polynomial& polynomial, NumVar var, const Substitution& substitution,
                    ulong ratio, nmod_t modulus)
        : modulus_(modulus), coefficients_(polynomial.degree(var) + 1) {
        for (size_t term = 0; term < polynomial.size(); ++term) {
            const Monomial monomial = polynomial.monomial(term);
            terms_.push_back({polynomial.coefficient(term).modulo(modulus.n),
                              nmod_pow_ui(ratio, substitution.image(monomial, var), modulus),
                              exponent_of(var, monomial)});
        }
    }

    const std::vector<ulong>& next() {
        std::fill(coefficients_.begin(), coefficients_.end(), 0);
        for (Term& term : terms_) {
            coefficients_[term.power] = nmod_add(coefficients_[term.power], term.value, modulus_);
            term.value = nmod_mul(term.value, term.ratio, modulus_);
        }
        return coefficients_;
    }

private:
    struct Term {
        ulong value;
        ulong ratio;
        uint32_t power;
    };

    nmod_t modulus_;
    std::vector<Term> terms_;
    std::vector<ulong> coefficients_;
};

/// Nothing if the prime is unlucky: a degree drops, or two points coincide.
std::optional<std::vector<ulong>> resultant_modulo(ulong prime, const Polynomial& a,
                                                   const Polynomial& b, NumVar var,
                                                   const Substitution& substitution,
                                                   Budget& budget) {
    assert(a.degree(var) >= b.degree(var));
    nmod_t modulus;
    nmod_init(&modulus, prime);
    const ulong ratio = mix_hash(0, prime) % prime;
    GeometricValues first(a, var, substitution, ratio, modulus);
    GeometricValues second(b, var, substitution, ratio, modulus);
    // The point 1 is left out, as it is a likely root of a leading coefficient.
    first.next();
    second.next();
    std::vector<ulong> points;
    std::vector<ulong> values;
    for (ulong point = ratio; points.size() < substitution.points();
         point = nmod_mul(point, ratio, modulus)) {
        const std::vector<ulong>& left = first.next();
        const std::vector<ulong>& right = second.next();
        budget.spend((a.size() + b.size() + left.size() * right.size()) / 4 + 16 * right.size());
        if (point <= 1 || left.back() == 0 || right.back() == 0) {
            return std::nullopt;
        }
        points.push_back(point);
        values.push_back(_nmod_poly_resultant(left.data(), std::ssize(left), right.data(),
                                              std::ssize(right), modulus));
    }
    budget.spend(200 * points.size());
    std::vector<ulong> coefficients(points.size());
    _nmod_poly_interpolate_nmod_vec_fast(coefficients.data(), points.data(), values.data(),
                                         std::ssize(points), modulus);
    return coefficients;
}

size_t norm_bits(const Polynomial& polynomial) {
    Integer norm;
    for (size_t term = 0; term < polynomial.size(); ++term) {
        norm += abs(polynomial.coefficient(term));
    }
    return norm.bits();
}

}  // namespace

bool suits_evaluation(const Polynomial& a, const Polynomial& b, NumVar var) {
    const uint32_t degree = std::min(a.degree(var), b.degree(var));
    if (degree < min_degree) {
        return false;
    }
    const Substitution substitution(a, b, var);
    const size_t terms = a.size() + b.size();
    // Long coefficients slow the chain down more than gaps speed it up.
    const bool is_long =
        substitution.parameter_count() == 1 && a.coefficient_bits() + b.coefficient_bits() > 512;
    return substitution.parameter_count() > 0 && substitution.points() <= max_points &&
           substitution.points() <= terms * degree * degree &&
           terms >= (is_long ? 1 : 3) * size_t{degree};
}

Polynomial modular_resultant(const Polynomial& a, const Polynomial& b, NumVar var, Budget& budget) {
    const uint32_t n = a.degree(var);
    const uint32_t m = b.degree(var);
    if (n < m) {
        return modular_resultant(b, a, var, budget) * (n % 2 == 1 && m % 2 == 1 ? -1 : 1);
    }
    const Substitution substitution(a, b, var);
    ensure(substitution.points() <= max_points, "a resultant is too large to interpolate");
    // A determinant is at most the product of the norms of its rows.
    const size_t bits = m * norm_bits(a) + n * norm_bits(b);
    check_size(substitution.points(), substitution.points() * bits / 8);
    std::vector<Integer> coefficients(substitution.points());
    Integer modulus = 1;
    for (ulong prime = ulong{1} << 61; modulus.bits() <= bits + 1;) {
        budget.spend(500);
        prime = n_nextprime(prime, 1);
        const auto image = resultant_modulo(prime, a, b, var, substitution, budget);
        if (!image) {
            continue;
        }
        // Garner's step, with digits between -prime/2 and prime/2.
        const ulong inverse = n_invmod(modulus.modulo(prime), prime);
        for (size_t i = 0; i < coefficients.size(); ++i) {
            budget.spend(4 + 4 * product_ticks(modulus.bits(), 0));
            const ulong missing = n_submod((*image)[i], coefficients[i].modulo(prime), prime);
            const ulong digit = n_mulmod2(missing, inverse, prime);
            coefficients[i].add_product(
                modulus, static_cast<int64_t>(digit > prime / 2 ? digit - prime : digit));
        }
        modulus *= static_cast<int64_t>(prime);
    }
    return substitution.undo(std::move(coefficients));
}

}  // namespace nlsat_ext

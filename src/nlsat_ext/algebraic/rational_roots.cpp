#include "nlsat_ext/algebraic/rational_roots.h"

#include <optional>

namespace nlsat_ext {
namespace {

/// Most polynomials have no root modulo one of the primes up to here, and so no rational root.
constexpr uint64_t last_sieving_prime = 47;

/// The value and the derivative at a point, modulo a number.
template <typename Number>
struct Jet {
    Number value = 0;
    Number slope = 0;
};

template <typename Number>
Jet<Number> evaluate(const std::vector<Number>& coefficients, const Number& point,
                     const Number& modulus, Budget& budget) {
    const size_t bits = Integer(modulus).bits();
    Jet<Number> jet;
    for (size_t power = coefficients.size(); power-- > 0;) {
        budget.spend(bits < 32 ? 1 : 6 * product_ticks(bits, bits));
        jet.slope = (jet.slope * point + jet.value) % modulus;
        jet.value = (jet.value * point + coefficients[power]) % modulus;
    }
    return jet;
}

uint64_t next_prime(uint64_t after) {
    for (uint64_t candidate = after + 1;; ++candidate) {
        uint64_t divisor = 2;
        while (divisor * divisor <= candidate && candidate % divisor != 0) {
            ++divisor;
        }
        if (divisor * divisor > candidate) {
            return candidate;
        }
    }
}

struct ModularRoots {
    uint64_t prime;
    std::vector<uint64_t> roots;
};

/// Nothing if the prime divides the leading coefficient, or if a root is not simple.
std::optional<ModularRoots> simple_roots_modulo(const Univariate& polynomial, uint64_t prime,
                                                Budget& budget) {
    budget.spend(polynomial.degree() * sum_ticks(polynomial.coefficient_bits()));
    std::vector<uint64_t> residues;
    residues.reserve(polynomial.degree() + 1);
    for (const Integer& coefficient : polynomial.coefficients()) {
        residues.push_back(coefficient.modulo(prime));
    }
    if (residues.back() == 0) {
        return std::nullopt;
    }
    ModularRoots found{prime, {}};
    for (uint64_t point = 0; point < prime; ++point) {
        const Jet<uint64_t> jet = evaluate(residues, point, prime, budget);
        if (jet.value == 0) {
            if (jet.slope == 0) {
                return std::nullopt;
            }
            found.roots.push_back(point);
        }
    }
    return found;
}

/// The roots modulo a prime that has few. Only the finitely many primes that divide the leading
/// coefficient or the discriminant can fail.
ModularRoots fewest_modular_roots(const Univariate& polynomial, Budget& budget) {
    std::optional<ModularRoots> best;
    for (uint64_t prime = 2; !best || (prime <= last_sieving_prime && !best->roots.empty());
         prime = next_prime(prime)) {
        std::optional<ModularRoots> found = simple_roots_modulo(polynomial, prime, budget);
        if (found && (!best || found->roots.size() < best->roots.size())) {
            best = std::move(found);
        }
    }
    return std::move(*best);
}

/// The only rational root, if any, that a simple root modulo a prime can come from.
///
/// A rational root r makes lc * r an integer, of magnitude below twice the largest coefficient.
/// Newton's iteration finds that integer modulo a power of the prime.
Rational lift(const Univariate& polynomial, uint64_t root, uint64_t prime, Budget& budget) {
    const size_t needed_bits = polynomial.coefficient_bits() + 3;
    Integer modulus = static_cast<int64_t>(prime);
    Integer lifted = static_cast<int64_t>(root);
    while (modulus.bits() < needed_bits) {
        modulus = modulus * modulus;
        const Jet<Integer> jet = evaluate(polynomial.coefficients(), lifted, modulus, budget);
        lifted = (lifted - jet.value * inverse_modulo(jet.slope, modulus)) % modulus;
    }
    const Integer half = modulus >> 1;
    return {(lifted * polynomial.leading() + half) % modulus - half, polynomial.leading()};
}

/// The quotient by (denominator * x - numerator), if the fraction is a root.
std::optional<Univariate> without_root(const Univariate& polynomial, const Rational& root,
                                       Budget& budget) {
    std::vector<Integer> quotient(polynomial.degree());
    Integer carried = polynomial.leading();
    // Every coefficient of a true factor is below Mignotte's bound.
    const size_t max_bits = polynomial.coefficient_bits() + 2 * size_t{polynomial.degree()};
    for (size_t power = quotient.size(); power-- > 0;) {
        budget.spend(3 * product_ticks(carried.bits(), root.bits()));
        if (!(carried % root.denominator()).is_zero()) {
            return std::nullopt;
        }
        quotient[power] = exact_quotient(carried, root.denominator());
        if (quotient[power].bits() > max_bits) {
            return std::nullopt;
        }
        carried = polynomial[power] + quotient[power] * root.numerator();
    }
    if (!carried.is_zero()) {
        return std::nullopt;
    }
    return Univariate(std::move(quotient));
}

}  // namespace

std::vector<Rational> remove_rational_roots(Univariate& polynomial, Budget& budget) {
    const auto [prime, modular_roots] = fewest_modular_roots(polynomial, budget);
    std::vector<Rational> roots;
    // The roots that are left stay simple roots of each quotient.
    for (const uint64_t modular_root : modular_roots) {
        Rational candidate = lift(polynomial, modular_root, prime, budget);
        if (std::optional<Univariate> quotient = without_root(polynomial, candidate, budget)) {
            polynomial = std::move(*quotient);
            roots.push_back(std::move(candidate));
        }
    }
    return roots;
}

}  // namespace nlsat_ext

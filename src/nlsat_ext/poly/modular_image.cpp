#include "nlsat_ext/poly/modular_image.h"

#include <cassert>
#include <deque>

#include "nlsat_ext/poly/flint_integer.h"
#include "nlsat_ext/support/hash.h"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>

namespace nlsat_ext {
namespace {

constexpr ulong prime = (ulong{1} << 61) - 1;

class ModularPolynomial {
public:
    ModularPolynomial() { nmod_poly_init(&value_, prime); }
    ModularPolynomial(const ModularPolynomial&) = delete;
    ModularPolynomial& operator=(const ModularPolynomial&) = delete;
    ~ModularPolynomial() { nmod_poly_clear(&value_); }

    void add(ulong coefficient, uint32_t exponent) {
        const ulong former = nmod_poly_get_coeff_ui(&value_, exponent);
        nmod_poly_set_coeff_ui(&value_, exponent, nmod_add(former, coefficient, value_.mod));
    }

    bool has_degree(uint32_t degree) const { return nmod_poly_degree(&value_) == degree; }

    bool is_coprime_to(const ModularPolynomial& other, Budget& budget) const {
        budget.spend(gcd_ticks() + other.gcd_ticks());
        ModularPolynomial common;
        nmod_poly_gcd(&common.value_, &value_, &other.value_);
        return common.has_degree(0);
    }

    bool is_square_free(Budget& budget) const {
        ModularPolynomial derivative;
        nmod_poly_derivative(&derivative.value_, &value_);
        return is_coprime_to(derivative, budget);
    }

private:
    Ticks gcd_ticks() const { return 8 + value_.length * std::min<slong>(value_.length, 1000) / 8; }

    nmod_poly_struct value_{};
};

/// With r the point, the image in x is p(r_1, ..., r_x * x, ..., r_n).
class Images {
public:
    Images(const Polynomial& polynomial, Budget& budget)
        : variables_(polynomial.variables()),
          degrees_(variables_.size()),
          images_(variables_.size()) {
        nmod_t modulus;
        nmod_init(&modulus, prime);
        ulong total = 0;
        for (size_t term = 0; term < polynomial.size(); ++term) {
            const Monomial monomial = polynomial.monomial(term);
            budget.spend(sum_ticks(polynomial.coefficient(term).bits()) + 4 * monomial.size());
            ulong value = polynomial.coefficient(term).modulo(prime);
            for (const Power& power : monomial) {
                const ulong coordinate = mix_hash(mix_hash(1, power.var), power.var) % prime;
                value = nmod_mul(value, nmod_pow_ui(coordinate, power.exponent, modulus), modulus);
            }
            total = nmod_add(total, value, modulus);
            for (const Power& power : monomial) {
                const size_t position = position_of(power.var, variables_);
                degrees_[position] = std::max(degrees_[position], power.exponent);
                images_[position].add(value, power.exponent);
                images_[position].add(nmod_neg(value, modulus), 0);
            }
        }
        for (ModularPolynomial& image : images_) {
            image.add(total, 0);
        }
    }

    const std::vector<NumVar>& variables() const { return variables_; }

    /// Null if the image lost its degree.
    const ModularPolynomial* in(NumVar var) const {
        assert(std::binary_search(variables_.begin(), variables_.end(), var));
        const size_t position = position_of(var, variables_);
        return images_[position].has_degree(degrees_[position]) ? &images_[position] : nullptr;
    }

private:
    std::vector<NumVar> variables_;
    std::vector<uint32_t> degrees_;
    std::deque<ModularPolynomial> images_;
};

}  // namespace

bool are_surely_coprime(const Polynomial& a, const Polynomial& b, Budget& budget) {
    assert(!a.is_zero() && !b.is_zero());
    const Images left(a, budget);
    const Images right(b, budget);
    return std::all_of(left.variables().begin(), left.variables().end(), [&](NumVar var) {
        if (!std::binary_search(right.variables().begin(), right.variables().end(), var)) {
            return true;
        }
        return left.in(var) != nullptr && right.in(var) != nullptr &&
               left.in(var)->is_coprime_to(*right.in(var), budget);
    });
}

bool is_surely_square_free(const Polynomial& polynomial, Budget& budget) {
    assert(!polynomial.is_zero());
    const Images images(polynomial, budget);
    return std::all_of(images.variables().begin(), images.variables().end(), [&](NumVar var) {
        return images.in(var) != nullptr && images.in(var)->is_square_free(budget);
    });
}

}  // namespace nlsat_ext

#include "checker/algebra/algebraic.h"

#include <algorithm>
#include <cassert>
#include <span>

namespace checker {
namespace {

/// Calcium finds all complex roots, which takes half a minute at this degree.
constexpr slong max_number_degree = 512;
constexpr slong max_factored_degree = 4096;
constexpr slong max_lattice_order = 128;

Polynomial sparse(const fmpz* coefficients, slong count, Variable var) {
    Polynomial result;
    for (slong i = 0; i < count; ++i) {
        result.add(Polynomial::variable(var, i), to_gmp(coefficients + i));
    }
    return result;
}

/// Looks for a g of lower degree than t with g(t) = factor(t) * x, as far as this precision shows.
bool guess_relation(fmpq_poly_struct* g, const qqbar_struct* t, const fmpq_poly_struct* factor,
                    const qqbar_struct* x, slong precision) {
    const slong order = qqbar_degree(t);
    // The powers of t, then the right side, and a place to work in.
    acb_ptr values = _acb_vec_init(order + 2);
    acb_ptr scratch = values + order + 1;
    qqbar_get_acb(scratch, t, precision);
    _acb_vec_set_powers(values, scratch, order, precision);
    acb_dot_fmpz(values + order, nullptr, 0, values, 1, factor->coeffs, 1, order, precision);
    qqbar_get_acb(scratch, x, precision);
    acb_mul(values + order, values + order, scratch, precision);
    fmpz* weights = _fmpz_vec_init(order + 1);
    const bool is_found = _qqbar_acb_lindep(weights, values, order + 1, 1, precision) != 0 &&
                          !fmpz_is_zero(weights + order);
    fmpq_poly_zero(g);
    for (slong i = 0; is_found && i < order; ++i) {
        fmpq_poly_set_coeff_fmpz(g, i, weights + i);
    }
    if (is_found) {
        fmpq_poly_scalar_div_fmpz(g, g, weights + order);
        fmpq_poly_neg(g, g);
    }
    _fmpz_vec_clear(weights, order + 1);
    _acb_vec_clear(values, order + 2);
    return is_found;
}

}  // namespace

Algebraic::Algebraic()
    : number_(_qqbar_vec_init(1), [](qqbar_ptr number) { _qqbar_vec_clear(number, 1); }) {}

Algebraic::Algebraic(const Rational& value) : Algebraic() {
    FlintRational fraction;
    fmpq_set_mpq(fraction, value.get_mpq_t());
    qqbar_set_fmpq(number_.get(), fraction);
}

std::vector<Algebraic> Algebraic::roots_of(const Polynomial& polynomial) {
    assert(!polynomial.is_zero() && polynomial.variables().size() <= 1);
    FlintUnivariate dense;
    FlintInteger number;
    const Polynomial integral = polynomial.primitive();
    for (const auto& [monomial, coefficient] : integral.terms()) {
        fmpz_set_mpz(number, coefficient.get_num_mpz_t());
        fmpz_poly_set_coeff_fmpz(dense, monomial.empty() ? 0 : monomial[0].second, number);
    }
    check_size(fmpz_poly_degree(dense) <= max_factored_degree);
    Owned<fmpz_poly_factor_struct> factors(fmpz_poly_factor_init, fmpz_poly_factor_clear);
    fmpz_poly_factor(factors, dense);
    std::vector<Algebraic> roots;
    for (const fmpz_poly_struct& factor : std::span(factors->p, factors->num)) {
        const slong count = fmpz_poly_degree(&factor);
        check_size(count <= max_number_degree);
        qqbar_ptr all = _qqbar_vec_init(count);
        qqbar_roots_fmpz_poly(all, &factor, QQBAR_ROOTS_IRREDUCIBLE | QQBAR_ROOTS_UNSORTED);
        for (slong i = 0; i < count; ++i) {
            if (qqbar_is_real(all + i) != 0) {
                roots.push_back(Algebraic());
                qqbar_swap(roots.back().number_.get(), all + i);
            }
        }
        _qqbar_vec_clear(all, count);
    }
    std::sort(roots.begin(), roots.end());
    return roots;
}

std::optional<Rational> Algebraic::rational() const {
    if (degree() > 1) {
        return std::nullopt;
    }
    const fmpz* coefficients = QQBAR_COEFFS(number_.get());
    return Rational(-to_gmp(coefficients), to_gmp(coefficients + 1));
}

Polynomial Algebraic::minimal_polynomial(Variable var) const {
    return sparse(QQBAR_COEFFS(number_.get()), degree() + 1, var);
}

// Lattice reduction guesses, and Calcium confirms exactly. For the generator t with the minimal
// polynomial f, the guess is a g with g(t) = f'(t) times this number. Its coefficients are about as
// long as f's, while the number's own have the discriminant as their denominator.
std::optional<Polynomial> Algebraic::in_terms_of(const Algebraic& generator, Variable var) const {
    const qqbar_struct* t = generator.number_.get();
    const slong order = generator.degree();
    if (order % degree() != 0 || order > max_lattice_order) {
        return std::nullopt;
    }
    FlintFractions minimal;
    FlintFractions slope;
    FlintFractions inverse;
    FlintFractions guess;
    FlintFractions unused;
    fmpq_poly_set_fmpz_poly(minimal, QQBAR_POLY(t));
    fmpq_poly_derivative(slope, minimal);
    const slong height = qqbar_height_bits(t) + qqbar_height_bits(number_.get()) + 16;
    for (slong length = 32; length <= 4 * height; length += length / 2) {
        if (guess_relation(guess, t, slope, number_.get(), order * length)) {
            fmpq_poly_xgcd(unused, inverse, FlintFractions(), slope, minimal);
            fmpq_poly_mul(guess, guess, inverse);
            fmpq_poly_rem(guess, guess, minimal);
            if (qqbar_equal_fmpq_poly_val(number_.get(), guess, t) != 0) {
                return sparse(guess->coeffs, guess->length, var) * Rational(1, to_gmp(guess->den));
            }
        }
    }
    return std::nullopt;
}

void Algebraic::enclose(Ball& ball, slong precision) const {
    qqbar_get_arb(ball, number_.get(), precision);
}

Rational Algebraic::floor() const {
    FlintInteger result;
    qqbar_floor(result, number_.get());
    return to_gmp(result);
}

Algebraic Algebraic::inverse() const {
    assert(qqbar_is_zero(number_.get()) == 0);
    Algebraic result;
    qqbar_inv(result.number_.get(), number_.get());
    return result;
}

Algebraic Algebraic::root(uint32_t degree) const {
    assert(qqbar_sgn_re(number_.get()) > 0);
    check_size(degree * this->degree() <= max_number_degree);
    Algebraic result;
    qqbar_root_ui(result.number_.get(), number_.get(), degree);
    return result;
}

std::strong_ordering operator<=>(const Algebraic& a, const Algebraic& b) {
    return (a == b ? 0 : qqbar_cmp_re(a.number_.get(), b.number_.get())) <=> 0;
}

bool operator==(const Algebraic& a, const Algebraic& b) {
    return a.number_ == b.number_ || qqbar_equal(a.number_.get(), b.number_.get()) != 0;
}

/// The first of the grids with steps 1, 1/2, 1/8, 1/128 and so on that has a point between them.
Rational between(const Algebraic& lower, const Algebraic& upper) {
    assert(lower < upper);
    for (Rational scale = 1;; scale *= 2 * scale) {
        check_size(bits(scale) <= max_number_bits);
        Ball scaled;
        FlintInteger floor;
        const auto precision = static_cast<slong>(64 + 2 * bits(scale));
        lower.enclose(scaled, precision);
        fmpz_set_mpz(floor, scale.get_num_mpz_t());
        arb_mul_fmpz(scaled, scaled, floor, precision);
        arf_get_fmpz(floor, &scaled->mid, ARF_RND_FLOOR);
        Rational candidate = (to_gmp(floor) + 1) / scale;
        if (const Algebraic number(candidate); lower < number && number < upper) {
            return candidate;
        }
    }
}

}  // namespace checker

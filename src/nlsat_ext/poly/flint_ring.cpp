#include "nlsat_ext/poly/flint_ring.h"

#include <algorithm>
#include <cstdlib>
#include <iterator>

namespace nlsat_ext {
namespace {

/// FLINT aborts when memory runs out, so a product that may need more words than this is refused.
constexpr double max_product_words = 1U << 28;

/// An upper bound on the number of terms of a * b.
double product_terms(const fmpz_mpoly_struct* a, const fmpz_mpoly_struct* b,
                     const fmpz_mpoly_ctx_struct* context) {
    const double pairs = static_cast<double>(a->length) * static_cast<double>(b->length);
    if (pairs < 1e5) {
        return pairs;
    }
    const slong variable_count = fmpz_mpoly_ctx_nvars(context);
    std::vector<slong> a_degrees(variable_count);
    std::vector<slong> b_degrees(variable_count);
    fmpz_mpoly_degrees_si(a_degrees.data(), a, context);
    fmpz_mpoly_degrees_si(b_degrees.data(), b, context);
    double box = 1;
    for (slong i = 0; i < variable_count; ++i) {
        box *= static_cast<double>(a_degrees[i] + b_degrees[i] + 1);
    }
    return std::min(pairs, box);
}

}  // namespace

FlintRing::FlintRing(std::vector<Var> variables, Budget& budget)
    : variables_(std::move(variables)), budget_(budget) {
    // With the variables in increasing order, FLINT's term order is ours.
    fmpz_mpoly_ctx_init(&context_, std::max<slong>(1, std::ssize(variables_)), ORD_LEX);
}

FlintRing::~FlintRing() {
    fmpz_mpoly_ctx_clear(&context_);
}

FlintPolynomial FlintRing::element(const Polynomial& polynomial) const {
    FlintPolynomial result(*this);
    fmpz_mpoly_fit_length(result.get(), static_cast<slong>(polynomial.size()), context());
    std::vector<ulong> exponents(variables_.size() + 1);
    for (size_t term = 0; term < polynomial.size(); ++term) {
        std::fill(exponents.begin(), exponents.end(), 0);
        size_t position = 0;
        for (const Power& power : polynomial.monomial(term)) {
            while (variables_[position] != power.var) {
                ++position;
            }
            exponents[position] = power.exponent;
        }
        fmpz_mpoly_push_term_fmpz_ui(result.get(), raw(polynomial.coefficient(term)),
                                     exponents.data(), context());
    }
    return result;
}

FlintPolynomial::FlintPolynomial(const FlintRing& ring) : ring_(&ring) {
    fmpz_mpoly_init(&value_, ring_->context());
}

FlintPolynomial::FlintPolynomial(const FlintPolynomial& other) : FlintPolynomial(*other.ring_) {
    fmpz_mpoly_set(&value_, &other.value_, ring_->context());
}

FlintPolynomial::FlintPolynomial(FlintPolynomial&& other) noexcept : FlintPolynomial(*other.ring_) {
    std::swap(value_, other.value_);
}

FlintPolynomial& FlintPolynomial::operator=(FlintPolynomial other) noexcept {
    std::swap(ring_, other.ring_);
    std::swap(value_, other.value_);
    return *this;
}

FlintPolynomial::~FlintPolynomial() {
    fmpz_mpoly_clear(&value_, ring_->context());
}

Polynomial FlintPolynomial::to_polynomial() const {
    const std::vector<Var>& variables = ring_->variables_;
    Polynomial result;
    result.reserve(value_.length, value_.length * std::min<size_t>(variables.size(), 3));
    std::vector<ulong> exponents(variables.size() + 1);
    std::vector<Power> powers;
    for (slong term = 0; term < value_.length; ++term) {
        fmpz_mpoly_get_term_exp_ui(exponents.data(), &value_, term, ring_->context());
        powers.clear();
        for (size_t i = 0; i < variables.size(); ++i) {
            if (exponents[i] > 0) {
                // `append` refuses every degree past the limit; this keeps it from wrapping.
                const auto exponent = std::min<ulong>(exponents[i], max_degree + 1);
                powers.push_back({variables[i], static_cast<uint32_t>(exponent)});
            }
        }
        result.append(from_raw(value_.coeffs + term), powers);
    }
    return result;
}

size_t FlintPolynomial::coefficient_words() const {
    return std::abs(fmpz_mpoly_max_bits(&value_)) / 64 + 1;
}

FlintPolynomial FlintPolynomial::operator-() const {
    FlintPolynomial result(*ring_);
    fmpz_mpoly_neg(&result.value_, &value_, ring_->context());
    return result;
}

FlintPolynomial FlintPolynomial::operator+(const FlintPolynomial& other) const {
    FlintPolynomial result(*ring_);
    fmpz_mpoly_add(&result.value_, &value_, &other.value_, ring_->context());
    return result;
}

FlintPolynomial FlintPolynomial::operator-(const FlintPolynomial& other) const {
    FlintPolynomial result(*ring_);
    fmpz_mpoly_sub(&result.value_, &value_, &other.value_, ring_->context());
    return result;
}

FlintPolynomial FlintPolynomial::operator*(const FlintPolynomial& other) const {
    FlintPolynomial result(*ring_);
    if (is_zero() || other.is_zero()) {
        return result;
    }
    const size_t words = coefficient_words() + other.coefficient_words();
    ring_->budget_.spend(value_.length * other.value_.length * words / 2);
    const size_t term_words = words + ring_->variables_.size() / 8 + 4;
    if (product_terms(&value_, &other.value_, ring_->context()) * static_cast<double>(term_words) >
        max_product_words) {
        throw GiveUp("a product of polynomials exceeds the size limit of 2 GB");
    }
    fmpz_mpoly_mul(&result.value_, &value_, &other.value_, ring_->context());
    return result;
}

FlintPolynomial FlintPolynomial::operator/(const FlintPolynomial& divisor) const {
    ring_->budget_.spend(value_.length * divisor.value_.length / 2 + 1);
    ensure(!divisor.is_zero(), "a polynomial is divided by zero");
    FlintPolynomial result(*ring_);
    const int exact =
        fmpz_mpoly_divides(&result.value_, &value_, &divisor.value_, ring_->context());
    ensure(exact != 0, "a division of polynomials is not exact");
    return result;
}

std::vector<Var> joint_variables(const Polynomial& a, const Polynomial& b) {
    const std::vector<Var> left = a.variables();
    const std::vector<Var> right = b.variables();
    std::vector<Var> joint;
    std::set_union(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(joint));
    return joint;
}

}  // namespace nlsat_ext

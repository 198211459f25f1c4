#include "nlsat_ext/poly/flint_ring.h"

#include <algorithm>
#include <cstdlib>

#include <flint/mpoly.h>

namespace nlsat_ext {
namespace {

/// The most word operations left to one call of FLINT, which cannot be interrupted.
constexpr double max_call_work = 4e7;

}  // namespace

FlintRing::FlintRing(std::vector<NumVar> variables, Budget& budget)
    : variables_(std::move(variables)), budget_(budget) {
    // With the variables in increasing order, FLINT's term order is ours.
    fmpz_mpoly_ctx_init(&context_, std::max<slong>(1, std::ssize(variables_)), ORD_LEX);
}

FlintRing::~FlintRing() {
    fmpz_mpoly_ctx_clear(&context_);
}

FlintPolynomial FlintRing::element(const Polynomial& polynomial) const {
    check_size(polynomial.size(), polynomial.size() * variables_.size());
    FlintPolynomial result(*this);
    fmpz_mpoly_fit_length(result.get(), static_cast<slong>(polynomial.size()), context());
    std::vector<ulong> exponents(variables_.size() + 1);
    for (size_t term = 0; term < polynomial.size(); ++term) {
        budget_.spend(2 + variables_.size() / 2);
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
    const std::vector<NumVar>& variables = ring_->variables_;
    Polynomial result;
    result.reserve(value_.length, value_.length * std::min<size_t>(variables.size(), 3));
    std::vector<ulong> exponents(variables.size() + 1);
    std::vector<Power> powers;
    for (slong term = 0; term < value_.length; ++term) {
        ring_->budget_.spend(2 + variables.size() / 2);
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

size_t FlintPolynomial::exponent_words() const {
    return mpoly_words_per_exp(value_.bits, ring_->context()->minfo);
}

// FLINT aborts when memory runs out. Every large result is a sum of parts, and so passes here.
void FlintPolynomial::pay_for_size() const {
    const size_t words = size() * (coefficient_words() + exponent_words());
    check_size(size(), words * sizeof(ulong));
    ring_->budget_.spend(2 + words / 4);
}

FlintPolynomial FlintPolynomial::operator-() const {
    FlintPolynomial result(*ring_);
    fmpz_mpoly_neg(&result.value_, &value_, ring_->context());
    return result;
}

FlintPolynomial FlintPolynomial::operator+(const FlintPolynomial& other) const {
    FlintPolynomial result(*ring_);
    fmpz_mpoly_add(&result.value_, &value_, &other.value_, ring_->context());
    result.pay_for_size();
    return result;
}

FlintPolynomial FlintPolynomial::operator-(const FlintPolynomial& other) const {
    FlintPolynomial result(*ring_);
    fmpz_mpoly_sub(&result.value_, &value_, &other.value_, ring_->context());
    result.pay_for_size();
    return result;
}

FlintPolynomial FlintPolynomial::operator*(const FlintPolynomial& other) const {
    const FlintPolynomial& longer = size() >= other.size() ? *this : other;
    const FlintPolynomial& shorter = size() >= other.size() ? other : *this;
    const double work = longer.product_work(shorter);
    FlintPolynomial result(*ring_);
    if (work <= max_call_work || longer.size() == 1) {
        ring_->budget_.spend(1 + static_cast<Ticks>(work / 16));
        fmpz_mpoly_mul(&result.value_, &value_, &other.value_, ring_->context());
        return result;
    }
    const size_t half = longer.size() / 2;
    result = longer.slice(0, half) * shorter + longer.slice(half, longer.size()) * shorter;
    return result;
}

FlintPolynomial FlintPolynomial::operator/(const FlintPolynomial& divisor) const {
    ensure(!divisor.is_zero(), "a polynomial is divided by zero");
    return divide(divisor, 0);
}

FlintPolynomial FlintPolynomial::divide(const FlintPolynomial& divisor, size_t position) const {
    FlintPolynomial quotient(*ring_);
    const double work = product_work(divisor);
    if (work <= max_call_work || divisor.size() == 1) {
        ring_->budget_.spend(1 + static_cast<Ticks>(work / 16));
        const int exact =
            fmpz_mpoly_divides(&quotient.value_, &value_, &divisor.value_, ring_->context());
        ensure(exact != 0, "a division of polynomials is not exact");
        return quotient;
    }
    // Long division in one variable, so that the budget is polled between the steps.
    const FlintPolynomial divisor_top = divisor.leading_slice(position);
    for (FlintPolynomial remainder = *this; !remainder.is_zero();) {
        const FlintPolynomial step =
            remainder.leading_slice(position).divide(divisor_top, position + 1);
        remainder = remainder - step * divisor;
        quotient = quotient + step;
    }
    return quotient;
}

double FlintPolynomial::product_work(const FlintPolynomial& other) const {
    const auto words = static_cast<double>(coefficient_words());
    const auto other_words = static_cast<double>(other.coefficient_words());
    // With many variables products seldom coincide, and each is sorted and stored.
    const auto monomial_work = static_cast<double>(4 * ring_->variables_.size());
    const double pair_work =
        monomial_work + (words == 1 && other_words == 1 ? 2 : 8 + words * other_words / 2);
    const double sparse = static_cast<double>(size() * other.size()) * pair_work;
    if (sparse <= max_call_work) {
        return sparse;
    }
    // Dense polynomials are multiplied as big numbers, in nearly linear time.
    constexpr double dense_word_work = 128;
    double dense = (words + other_words) * dense_word_work;
    for (slong i = 0; i < std::ssize(ring_->variables_); ++i) {
        dense *= static_cast<double>(fmpz_mpoly_degree_si(&value_, i, ring_->context()) +
                                     fmpz_mpoly_degree_si(&other.value_, i, ring_->context()) + 1);
    }
    return std::min(sparse, dense);
}

FlintPolynomial FlintPolynomial::slice(size_t first, size_t last) const {
    const auto length = static_cast<slong>(last - first);
    const size_t words = exponent_words();
    FlintPolynomial result(*ring_);
    fmpz_mpoly_fit_length_reset_bits(&result.value_, length, value_.bits, ring_->context());
    for (slong term = 0; term < length; ++term) {
        fmpz_set(result.value_.coeffs + term, value_.coeffs + first + term);
    }
    std::copy_n(value_.exps + words * first, words * length, result.value_.exps);
    result.value_.length = length;
    return result;
}

FlintPolynomial FlintPolynomial::leading_slice(size_t position) const {
    const auto exponent = [&](size_t term) {
        return fmpz_mpoly_get_term_var_exp_ui(&value_, static_cast<slong>(term),
                                              static_cast<slong>(position), ring_->context());
    };
    size_t last = 1;
    while (last < size() && exponent(last) == exponent(0)) {
        ++last;
    }
    return slice(0, last);
}

}  // namespace nlsat_ext

#pragma once

// Private to poly/: FLINT's headers clash with Z3's.

#include <vector>

#include "nlsat_ext/poly/flint_integer.h"
#include "nlsat_ext/poly/polynomial.h"
#include "nlsat_ext/support/budget.h"

#include <flint/fmpz_mpoly.h>

namespace nlsat_ext {

class FlintRing;

/// An element of a `FlintRing`, which must outlive it.
class FlintPolynomial {
public:
    explicit FlintPolynomial(const FlintRing& ring);
    FlintPolynomial(const FlintPolynomial& other);
    FlintPolynomial(FlintPolynomial&& other) noexcept;
    FlintPolynomial& operator=(FlintPolynomial other) noexcept;
    ~FlintPolynomial();

    bool is_zero() const { return value_.length == 0; }
    Polynomial to_polynomial() const;
    fmpz_mpoly_struct* get() { return &value_; }
    const fmpz_mpoly_struct* get() const { return &value_; }

    FlintPolynomial operator-() const;
    FlintPolynomial operator+(const FlintPolynomial& other) const;
    FlintPolynomial operator-(const FlintPolynomial& other) const;
    FlintPolynomial operator*(const FlintPolynomial& other) const;
    /// The divisor divides this polynomial.
    FlintPolynomial operator/(const FlintPolynomial& divisor) const;

private:
    size_t size() const { return value_.length; }
    /// Machine words in the largest coefficient.
    size_t coefficient_words() const;
    size_t exponent_words() const;
    /// Charges for having written this polynomial. Throws `GiveUp` if it passes a size limit.
    void pay_for_size() const;
    /// An estimate of the word operations in the product with `other`.
    double product_work(const FlintPolynomial& other) const;
    /// The terms from `first` up to `last`.
    FlintPolynomial slice(size_t first, size_t last) const;
    /// The first terms, as far as they agree in the ring's variable at `position`.
    FlintPolynomial leading_slice(size_t position) const;
    /// Within each operand, all terms agree in the ring's variables before `position`.
    FlintPolynomial divide(const FlintPolynomial& divisor, size_t position) const;

    const FlintRing* ring_;
    fmpz_mpoly_struct value_{};
};

/// FLINT's polynomials over just the variables that one computation needs. FLINT cannot be
/// interrupted, so large products and quotients are done in parts, which poll the budget.
class FlintRing {
public:
    /// `variables` is in increasing order.
    FlintRing(std::vector<NumVar> variables, Budget& budget);
    FlintRing(const FlintRing&) = delete;
    FlintRing& operator=(const FlintRing&) = delete;
    ~FlintRing();

    FlintPolynomial element(const Polynomial& polynomial) const;
    const fmpz_mpoly_ctx_struct* context() const { return &context_; }

private:
    friend class FlintPolynomial;

    std::vector<NumVar> variables_;
    Budget& budget_;
    fmpz_mpoly_ctx_struct context_{};
};

}  // namespace nlsat_ext

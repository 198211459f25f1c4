#pragma once

#include "nlsat_ext/poly/rational.h"
#include "nlsat_ext/poly/univariate.h"

namespace nlsat_ext {

/// The only root of a polynomial in the open interval (lower / 2^scale, upper / 2^scale).
/// The polynomial is square-free and has no rational root, so it is non-zero at every end.
/// All later work on it is charged to the budget that it was made with, which may interrupt it.
class IsolatedRoot {
public:
    IsolatedRoot(Univariate polynomial, Integer lower, Integer upper, size_t scale, Budget budget);

    const Univariate& polynomial() const { return polynomial_; }
    const Integer& lower() const { return lower_; }
    const Integer& upper() const { return upper_; }
    size_t scale() const { return scale_; }
    /// Whether the polynomial is known to be irreducible.
    bool is_minimal() const { return minimal_; }

    /// Narrows the interval to a width of at most 2^-bits.
    void refine_to_width(size_t bits);
    /// Narrows the interval until its ends agree in their leading `bits` bits.
    void refine_to_significant(size_t bits);
    /// Replaces the polynomial by its irreducible factor with this root, unless it is too large.
    void try_to_factor();
    bool is_root_of(const Univariate& other);

    /// The sign of root - value.
    int compare(const Rational& value) const;
    /// The sign of root - other. Narrows both intervals until they settle it.
    int compare(IsolatedRoot& other);

private:
    /// Gains at least one bit, and aims for no more than `wanted_bits`.
    void refine(size_t wanted_bits);
    /// Replaces the polynomial by a factor of it that has this root.
    void adopt(Univariate factor);
    bool changes_sign(const Univariate& polynomial) const;
    void bisect();
    bool try_secant(size_t bits);
    /// Whether the root is above numerator / 2^scale, a point of the closed interval.
    bool is_above(const Integer& numerator, size_t scale) const;
    bool is_left_of(const IsolatedRoot& other) const;
    /// The intervals overlap.
    bool equals(const IsolatedRoot& other) const;

    mutable Budget budget_;
    Univariate polynomial_;
    Integer lower_;
    Integer upper_;
    size_t scale_;
    int lower_sign_;
    /// The next secant step tries to gain this many bits.
    size_t secant_bits_ = 2;
    bool minimal_;
};

}  // namespace nlsat_ext

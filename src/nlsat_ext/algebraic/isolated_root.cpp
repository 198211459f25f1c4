#include "nlsat_ext/algebraic/isolated_root.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/poly/factor.h"
#include "nlsat_ext/poly/gcd.h"

namespace nlsat_ext {
namespace {

/// Without rational roots, a polynomial up to this degree is irreducible.
constexpr uint32_t always_irreducible_degree = 3;

}  // namespace

IsolatedRoot::IsolatedRoot(Univariate polynomial, Integer lower, Integer upper, size_t scale,
                           Budget budget)
    : budget_(std::move(budget)),
      polynomial_(std::move(polynomial)),
      lower_(std::move(lower)),
      upper_(std::move(upper)),
      scale_(scale),
      lower_sign_(polynomial_.scaled_value_at(lower_, scale_, budget_).sign()),
      minimal_(polynomial_.degree() <= always_irreducible_degree) {}

void IsolatedRoot::refine_to_width(size_t bits) {
    while (true) {
        const size_t needed_scale = bits + (upper_ - lower_ - 1).bits();
        if (needed_scale <= scale_) {
            return;
        }
        refine(needed_scale - scale_);
    }
}

void IsolatedRoot::refine_to_significant(size_t bits) {
    while (true) {
        const size_t needed = bits + (upper_ - lower_).bits() + 1;
        const size_t known = std::min(lower_.bits(), upper_.bits());
        if (needed <= known) {
            return;
        }
        refine(needed - known);
    }
}

void IsolatedRoot::try_to_factor() {
    auto factors = minimal_ ? std::nullopt : irreducible_factors(polynomial_, budget_);
    if (!factors) {
        return;
    }
    const auto own = std::find_if(factors->begin(), factors->end(), [&](const auto& factor) {
        return factors->size() == 1 || changes_sign(factor.base);
    });
    ensure(own != factors->end(), "an isolating interval holds no root");
    adopt(std::move(own->base));
    minimal_ = true;
}

bool IsolatedRoot::is_root_of(const Univariate& other) {
    if (minimal_ && other.degree() < polynomial_.degree()) {
        return other.is_zero();
    }
    Univariate common = gcd(polynomial_, other, budget_);
    if (common.degree() == polynomial_.degree()) {
        return true;
    }
    if (!changes_sign(common)) {
        return false;
    }
    adopt(std::move(common));
    return true;
}

void IsolatedRoot::adopt(Univariate factor) {
    lower_sign_ = factor.scaled_value_at(lower_, scale_, budget_).sign();
    polynomial_ = std::move(factor);
    minimal_ = polynomial_.degree() <= always_irreducible_degree;
}

bool IsolatedRoot::changes_sign(const Univariate& polynomial) const {
    return polynomial.changes_sign(lower_, upper_, scale_, budget_);
}

int IsolatedRoot::compare(const Rational& value) const {
    const Integer scaled = value.numerator() << scale_;
    if (scaled <= lower_ * value.denominator()) {
        return 1;
    }
    if (scaled >= upper_ * value.denominator()) {
        return -1;
    }
    return polynomial_.sign_at(value, budget_) == lower_sign_ ? 1 : -1;
}

int IsolatedRoot::compare(IsolatedRoot& other) {
    bool known_different = false;
    while (true) {
        if (is_left_of(other)) {
            return -1;
        }
        if (other.is_left_of(*this)) {
            return 1;
        }
        if (!known_different && equals(other)) {
            return 0;
        }
        known_different = true;
        const bool wider =
            (upper_ - lower_).bits() + other.scale_ > (other.upper_ - other.lower_).bits() + scale_;
        (wider ? *this : other).refine(SIZE_MAX);
    }
}

// Abbott's quadratic interval refinement: a secant step that succeeds doubles the next one's aim.
void IsolatedRoot::refine(size_t wanted_bits) {
    const size_t bits = std::min(secant_bits_, wanted_bits);
    if (bits >= 2 && try_secant(bits)) {
        secant_bits_ = std::max(secant_bits_, 2 * bits);
        return;
    }
    secant_bits_ = std::max<size_t>(2, secant_bits_ / 2);
    bisect();
}

void IsolatedRoot::bisect() {
    Integer middle = lower_ + upper_;
    const bool above = is_above(middle, scale_ + 1);
    lower_ <<= 1;
    upper_ <<= 1;
    ++scale_;
    (above ? lower_ : upper_) = std::move(middle);
}

/// Cuts the interval into 2^bits parts, and tests a part next to where the secant crosses zero.
bool IsolatedRoot::try_secant(size_t bits) {
    const Integer at_lower = abs(polynomial_.scaled_value_at(lower_, scale_, budget_));
    const Integer rise = at_lower + abs(polynomial_.scaled_value_at(upper_, scale_, budget_));
    const Integer nearest_cut = (floor_quotient(at_lower << (bits + 1), rise) + 1) >> 1;
    const Integer part = upper_ - lower_;
    const size_t scale = scale_ + bits;
    Integer cut = (lower_ << bits) + nearest_cut * part;
    const bool above = is_above(cut, scale);
    Integer neighbour = above ? cut + part : cut - part;
    if (is_above(neighbour, scale) == above) {
        return false;
    }
    (above ? lower_ : upper_) = std::move(cut);
    (above ? upper_ : lower_) = std::move(neighbour);
    scale_ = scale;
    return true;
}

bool IsolatedRoot::is_above(const Integer& numerator, size_t scale) const {
    return polynomial_.scaled_value_at(numerator, scale, budget_).sign() == lower_sign_;
}

bool IsolatedRoot::is_left_of(const IsolatedRoot& other) const {
    return upper_ << other.scale_ <= other.lower_ << scale_;
}

// Equal roots are a root of the gcd inside both intervals. The gcd is square-free and has at most
// one root there, so it has one exactly if it changes sign.
bool IsolatedRoot::equals(const IsolatedRoot& other) const {
    assert(!is_left_of(other) && !other.is_left_of(*this));
    const bool same_polynomial = polynomial_ == other.polynomial_;
    if (minimal_ && other.minimal_ && !same_polynomial) {
        return false;
    }
    const size_t scale = std::max(scale_, other.scale_);
    const size_t shift = scale - scale_;
    const size_t other_shift = scale - other.scale_;
    const Integer lower = std::max(lower_ << shift, other.lower_ << other_shift);
    const Integer upper = std::min(upper_ << shift, other.upper_ << other_shift);
    const Univariate common =
        same_polynomial ? polynomial_ : gcd(polynomial_, other.polynomial_, budget_);
    return common.changes_sign(lower, upper, scale, budget_);
}

}  // namespace nlsat_ext

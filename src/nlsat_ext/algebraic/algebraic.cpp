#include "nlsat_ext/algebraic/algebraic.h"

#include <algorithm>
#include <cassert>
#include <cfloat>
#include <cmath>
#include <limits>
#include <ostream>

#include "nlsat_ext/support/rounding.h"

namespace nlsat_ext {
namespace {

/// Covers the roundings of two conversions, a division and the widening itself.
constexpr double conversion_error = 0x1p-50;

double to_double(const Integer& numerator, size_t scale) {
    int64_t exponent = 0;
    const double mantissa = numerator.split(exponent);
    return times_power_of_two(mantissa, exponent - static_cast<int64_t>(scale));
}

/// A lower bound on the number that was converted to `estimate`, after overflow and underflow too.
double bound_below(double estimate) {
    estimate = std::min(estimate, DBL_MAX);
    return estimate - std::max(std::abs(estimate) * conversion_error, DBL_MIN);
}

double bound_above(double estimate) {
    return -bound_below(-estimate);
}

}  // namespace

Algebraic::Algebraic(Rational value) : node_(new Node) {
    const double estimate = to_double(value);
    node_->sharp = true;
    node_->lower = bound_below(estimate);
    node_->upper = bound_above(estimate);
    node_->rational = std::move(value);
}

Algebraic::Algebraic(IsolatedRoot root) : node_(new Node) {
    node_->root = std::make_unique<IsolatedRoot>(std::move(root));
    enclose_root();
}

const Univariate& Algebraic::defining_polynomial() const {
    assert(!is_rational());
    node_->root->try_to_factor();
    return node_->root->polynomial();
}

Integer Algebraic::scaled_floor(size_t bits) const {
    if (is_rational()) {
        return floor_quotient(rational().numerator() << bits, rational().denominator());
    }
    IsolatedRoot& root = *node_->root;
    root.refine_to_width(bits);
    // The open interval is at most 2^-bits wide, so it holds at most one multiple of that.
    const size_t shift = root.scale() - bits;
    Integer floor = root.lower() >> shift;
    if (root.compare(Rational::dyadic(floor + 1, bits)) > 0) {
        floor += 1;
    }
    return floor;
}

double Algebraic::approximate() const {
    if (is_rational() && rational().sign() == 0) {
        return 0;
    }
    sharpen();
    const double middle = (node_->lower + node_->upper) / 2;
    const bool in_range = std::abs(middle) > 0x1p-900 && std::abs(middle) < 0x1p900;
    return in_range ? middle : std::numeric_limits<double>::quiet_NaN();
}

bool Algebraic::may_be_below(const Algebraic& other) const {
    if (is_rational() && other.is_rational()) {
        return rational() < other.rational();
    }
    return node_ != other.node_ && node_->lower < other.node_->upper;
}

int Algebraic::compare_close(const Algebraic& a, const Algebraic& b) {
    if (a.is_rational() && b.is_rational()) {
        const auto order = a.rational() <=> b.rational();
        return std::is_eq(order) ? 0 : (std::is_lt(order) ? -1 : 1);
    }
    if (b.is_rational()) {
        return a.node_->root->compare(b.rational());
    }
    if (a.is_rational()) {
        return -compare_close(b, a);
    }
    a.sharpen();
    b.sharpen();
    if (a.node_->upper < b.node_->lower || b.node_->upper < a.node_->lower) {
        return a.node_->upper < b.node_->lower ? -1 : 1;
    }
    return a.node_->root->compare(*b.node_->root);
}

void Algebraic::enclose_root() const {
    const IsolatedRoot& root = *node_->root;
    node_->lower = bound_below(to_double(root.lower(), root.scale()));
    node_->upper = bound_above(to_double(root.upper(), root.scale()));
}

void Algebraic::sharpen() const {
    if (!node_->sharp) {
        node_->root->refine_to_significant(DBL_MANT_DIG);
        enclose_root();
        node_->sharp = true;
    }
}

std::ostream& operator<<(std::ostream& out, const Algebraic& value) {
    if (value.is_rational()) {
        return out << value.rational();
    }
    return out << value.approximate() << '?';
}

}  // namespace nlsat_ext

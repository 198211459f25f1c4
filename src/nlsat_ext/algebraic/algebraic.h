#pragma once

#include <cassert>
#include <compare>
#include <iosfwd>
#include <memory>

#include "nlsat_ext/algebraic/isolated_root.h"
#include "nlsat_ext/poly/rational.h"
#include "nlsat_ext/support/shared.h"

namespace nlsat_ext {

struct FieldElement;

/// A real algebraic number, in one word. A rational value is always held as a `Rational`.
///
/// The value never changes, but copies share their enclosure, and every query may tighten it.
/// A query may be interrupted, which leaves the number intact.
class Algebraic {
public:
    // NOLINTNEXTLINE(google-explicit-constructor): rationals are algebraic
    Algebraic(Rational value);
    explicit Algebraic(IsolatedRoot root);

    bool is_rational() const { return node_->root == nullptr; }
    const Rational& rational() const {
        assert(is_rational());
        return node_->rational;
    }
    /// The minimal polynomial, or a square-free multiple of it that is too large to factor.
    /// Primitive, with a positive leading coefficient. Of an irrational number.
    const Univariate& defining_polynomial() const;
    /// Whether `defining_polynomial` has been found to be minimal.
    bool has_minimal_polynomial() const {
        assert(!is_rational());
        return node_->root->is_minimal();
    }
    bool is_root_of(const Univariate& polynomial) const {
        assert(!is_rational());
        return node_->root->is_root_of(polynomial);
    }
    bool is_integer() const { return is_rational() && rational().is_integer(); }
    /// An upper bound on the degree of the minimal polynomial that costs nothing.
    uint32_t degree_bound() const { return is_rational() ? 1 : node_->root->polynomial().degree(); }

    /// The same number as a member of a field that it shares with others, or null.
    const FieldElement* field_element() const { return node_->field_element.get(); }
    void remember(std::shared_ptr<const FieldElement> element) {
        node_->field_element = std::move(element);
    }

    /// floor(value * 2^bits)
    Integer scaled_floor(size_t bits) const;
    /// The value with a relative error below 2^-48, or NaN if a double cannot hold that.
    double approximate() const;

    /// Two doubles that the value lies strictly between, about as close as doubles allow.
    std::pair<double, double> enclosure() const {
        sharpen();
        return {node_->lower, node_->upper};
    }

    /// False only if the number is not below the other. Unlike a comparison it refines neither, so
    /// an assertion may ask.
    bool may_be_below(const Algebraic& other) const;

    friend std::strong_ordering operator<=>(const Algebraic& a, const Algebraic& b) {
        if (a.node_->upper < b.node_->lower) {
            return std::strong_ordering::less;
        }
        if (a.node_->lower > b.node_->upper) {
            return std::strong_ordering::greater;
        }
        return a.node_ == b.node_ ? std::strong_ordering::equal : compare_close(a, b) <=> 0;
    }

    friend bool operator==(const Algebraic& a, const Algebraic& b) {
        return a.is_rational() == b.is_rational() && std::is_eq(a <=> b);
    }

    friend std::ostream& operator<<(std::ostream& out, const Algebraic& value);

private:
    friend class IntervalSet;

    /// No number, for an empty slot.
    Algebraic() = default;

    struct Node : SharedNode {
        /// Whether the enclosure is about as tight as doubles allow.
        bool sharp = false;
        double lower = 0;
        double upper = 0;
        Rational rational;
        std::unique_ptr<IsolatedRoot> root;
        std::shared_ptr<const FieldElement> field_element;
    };

    static int compare_close(const Algebraic& a, const Algebraic& b);
    void enclose_root() const;
    void sharpen() const;

    Shared<Node> node_;
};

}  // namespace nlsat_ext

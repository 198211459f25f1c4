#pragma once

#include <array>
#include <compare>
#include <iosfwd>
#include <optional>
#include <span>
#include <vector>

#include "nlsat_ext/algebraic/algebraic.h"

namespace nlsat_ext {

enum class Side : uint8_t { below, above };

/// A place on the real line just below or just above a number. An interval is what lies between
/// two cuts, so open and closed ends need no separate cases.
struct Cut {
    Algebraic value;
    Side side;

    bool operator==(const Cut& other) const = default;
    std::strong_ordering operator<=>(const Cut& other) const = default;
};

/// A missing end is infinite. The ends point into the set that the interval belongs to.
struct Interval {
    const Cut* lower;
    const Cut* upper;
};

/// A finite union of intervals, held as the cuts at which membership changes. Sets are immutable
/// and share their cuts, so copies and complements cost no allocation. Nor does a set of up to two.
class IntervalSet {
public:
    /// The empty set.
    IntervalSet() = default;
    /// `cuts` increase strictly. The set holds all below the first cut if `starts_inside`.
    IntervalSet(bool starts_inside, std::vector<Cut> cuts);
    static IntervalSet all() { return IntervalSet().complement(); }

    bool is_empty() const { return count_ == 0 && !starts_inside_; }
    bool is_all() const { return count_ == 0 && starts_inside_; }
    bool is_single_point() const;
    bool contains(const Algebraic& value) const;
    bool intersects(const IntervalSet& other) const { return meets(other, false); }
    bool is_subset_of(const IntervalSet& other) const { return !meets(other, true); }

    IntervalSet complement() const;
    IntervalSet intersect(const IntervalSet& other) const;
    IntervalSet unite(const IntervalSet& other) const;
    IntervalSet without(const Algebraic& value) const;

    /// The number of maximal intervals.
    size_t size() const { return (cuts().size() + (starts_inside_ ? 2 : 1)) / 2; }
    /// The maximal intervals, in increasing order.
    Interval operator[](size_t position) const;

    bool operator==(const IntervalSet& other) const;

private:
    struct Cuts : SharedNode {
        std::vector<Cut> list;
    };

    std::span<const Cut> cuts() const { return {many_ ? many_->list.data() : few_.data(), count_}; }

    /// Only while the set is being built.
    void append(Cut cut);

    /// Whether it intersects the other set, or else the complement of that, which it spares a copy.
    bool meets(const IntervalSet& other, bool is_complemented) const;
    /// Calls `visit` on each cut of that intersection, in order, until it returns false.
    template <typename Visit>
    void walk_intersection(const IntervalSet& other, bool is_complemented, Visit visit) const;

    bool starts_inside_ = false;
    uint32_t count_ = 0;
    std::array<Cut, 2> few_{{{Algebraic(), Side::below}, {Algebraic(), Side::below}}};
    /// All cuts, if there are more than `few_` holds.
    Shared<Cuts> many_;
};

std::ostream& operator<<(std::ostream& out, const IntervalSet& set);

}  // namespace nlsat_ext

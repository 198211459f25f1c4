#include "nlsat_ext/algebraic/interval_set.h"

#include <algorithm>
#include <ostream>

namespace nlsat_ext {

IntervalSet::IntervalSet(bool starts_inside, std::vector<Cut> cuts)
    : starts_inside_(starts_inside) {
    for (Cut& cut : cuts) {
        append(std::move(cut));
    }
}

void IntervalSet::append(Cut cut) {
    if (count_ == few_.size()) {
        many_ = Shared<Cuts>(new Cuts);
        many_->list.reserve(4 * few_.size());
        std::move(few_.begin(), few_.end(), std::back_inserter(many_->list));
    }
    if (many_) {
        many_->list.push_back(std::move(cut));
    } else {
        few_[count_] = std::move(cut);
    }
    ++count_;
}

bool IntervalSet::is_single_point() const {
    return !starts_inside_ && cuts().size() == 2 && cuts()[0].value == cuts()[1].value;
}

bool IntervalSet::contains(const Algebraic& value) const {
    const std::span<const Cut> list = cuts();
    const auto first_above = std::partition_point(list.begin(), list.end(), [&](const Cut& cut) {
        const auto order = cut.value <=> value;
        return std::is_eq(order) ? cut.side == Side::below : std::is_lt(order);
    });
    return starts_inside_ == ((first_above - list.begin()) % 2 == 0);
}

template <typename Visit>
void IntervalSet::walk_intersection(const IntervalSet& other, bool is_complemented,
                                    Visit visit) const {
    const std::span<const Cut> left = cuts();
    const std::span<const Cut> right = other.cuts();
    bool in_left = starts_inside_;
    bool in_right = other.starts_inside_ != is_complemented;
    size_t i = 0;
    size_t j = 0;
    while (i < left.size() && j < right.size()) {
        const bool was_inside = in_left && in_right;
        const auto order = left[i] <=> right[j];
        const Cut& cut = std::is_lteq(order) ? left[i] : right[j];
        if (std::is_lteq(order)) {
            in_left = !in_left;
            ++i;
        }
        if (std::is_gteq(order)) {
            in_right = !in_right;
            ++j;
        }
        if (was_inside != (in_left && in_right) && !visit(cut)) {
            return;
        }
    }
    // One set has no cut left. If it ends inside, the other's remaining cuts all count.
    if (i == left.size() ? in_left : in_right) {
        for (const Cut& cut : i == left.size() ? right.subspan(j) : left.subspan(i)) {
            if (!visit(cut)) {
                return;
            }
        }
    }
}

bool IntervalSet::meets(const IntervalSet& other, bool is_complemented) const {
    if (starts_inside_ && other.starts_inside_ != is_complemented) {
        return true;
    }
    bool found = false;
    walk_intersection(other, is_complemented, [&](const Cut&) {
        found = true;
        return false;
    });
    return found;
}

IntervalSet IntervalSet::complement() const {
    IntervalSet result = *this;
    result.starts_inside_ = !starts_inside_;
    return result;
}

IntervalSet IntervalSet::intersect(const IntervalSet& other) const {
    if (is_all() || other.is_all()) {
        return is_all() ? other : *this;
    }
    IntervalSet common;
    common.starts_inside_ = starts_inside_ && other.starts_inside_;
    walk_intersection(other, false, [&](const Cut& cut) {
        common.append(cut);
        return true;
    });
    return common;
}

IntervalSet IntervalSet::unite(const IntervalSet& other) const {
    return complement().intersect(other.complement()).complement();
}

IntervalSet IntervalSet::without(const Algebraic& value) const {
    return intersect(IntervalSet(true, {{value, Side::below}, {value, Side::above}}));
}

Interval IntervalSet::operator[](size_t position) const {
    const std::span<const Cut> list = cuts();
    const size_t upper = 2 * position + (starts_inside_ ? 0 : 1);
    return {upper == 0 ? nullptr : &list[upper - 1], upper == list.size() ? nullptr : &list[upper]};
}

bool IntervalSet::operator==(const IntervalSet& other) const {
    return starts_inside_ == other.starts_inside_ &&
           std::equal(cuts().begin(), cuts().end(), other.cuts().begin(), other.cuts().end());
}

std::ostream& operator<<(std::ostream& out, const IntervalSet& set) {
    out << '{';
    for (size_t position = 0; position < set.size(); ++position) {
        const auto [lower, upper] = set[position];
        out << (position > 0 ? " " : "");
        if (lower == nullptr) {
            out << "(-oo, ";
        } else {
            out << (lower->side == Side::below ? '[' : '(') << lower->value << ", ";
        }
        if (upper == nullptr) {
            out << "oo)";
        } else {
            out << upper->value << (upper->side == Side::above ? ']' : ')');
        }
    }
    return out << '}';
}

}  // namespace nlsat_ext

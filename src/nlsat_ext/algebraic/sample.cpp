#include "nlsat_ext/algebraic/sample.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/algebraic/sign_at.h"

namespace nlsat_ext {

Sample::Sample(size_t dimension, Budget& budget)
    : budget_(budget), point_(dimension), position_(dimension, unassigned), changed_(dimension) {}

void Sample::grow(size_t dimension) {
    if (dimension > point_.dimension()) {
        point_.resize(dimension);
        position_.resize(dimension, unassigned);
        changed_.resize(dimension);
    }
}

void Sample::remember(NumVar var, Algebraic value) {
    assert(!is_assigned(var));
    if (!point_.has(var) || point_[var] != value) {
        point_.set(var, std::move(value));
        changed_[var] = ++now_;
    }
}

void Sample::forget_values() {
    assert(order_.empty());
    point_ = Point(point_.dimension());
}

void Sample::push(NumVar var, Algebraic value) {
    remember(var, std::move(value));
    position_[var] = order_.size();
    order_.push_back(var);
}

void Sample::pop() {
    position_[order_.back()] = unassigned;
    order_.pop_back();
}

NumVar Sample::latest(const Poly& poly) const {
    return *std::max_element(poly.variables().begin(), poly.variables().end(),
                             [&](NumVar a, NumVar b) { return position_[a] < position_[b]; });
}

bool Sample::is_current(const Poly& poly, Time computed, NumVar ignored) const {
    return computed > 0 &&
           std::none_of(poly.variables().begin(), poly.variables().end(),
                        [&](NumVar var) { return changed_[var] > computed && var != ignored; });
}

int Sample::sign(const Poly& poly) {
    assert(point_.has_all(poly.variables()));
    budget_.spend(poly->size());
    if (observer_) {
        observer_(*poly, no_var, point_);
    }
    if (const std::optional<int> filtered = filtered_sign_at(*poly, point_)) {
        return *filtered;
    }
    if (std::all_of(poly.variables().begin(), poly.variables().end(),
                    [&](NumVar var) { return point_[var].is_rational(); })) {
        return unfiltered_sign_at(*poly, point_, budget_);
    }
    Timed<int>& entry = signs_[poly];
    if (!is_current(poly, entry.computed)) {
        entry = {irrational_sign(poly), now_};
    }
    return entry.value;
}

int Sample::irrational_sign(const Poly& poly) {
    // An irrational value is usually a root that was isolated just before.
    const NumVar var = latest(poly);
    const auto known = roots_.find({poly, var});
    if (known == roots_.end() || !is_current(poly, known->second.computed, var)) {
        return unfiltered_sign_at(*poly, point_, budget_);
    }
    const SignTable& table = known->second.value;
    const auto next = std::lower_bound(table.roots.begin(), table.roots.end(), point_[var]);
    const bool on_root = next != table.roots.end() && *next == point_[var];
    return on_root ? 0 : table.signs[next - table.roots.begin()];
}

const SignTable& Sample::roots(const Poly& poly, NumVar var) {
    assert(point_.has_all(poly.variables(), var));
    Timed<SignTable>& entry = roots_[{poly, var}];
    if (!is_current(poly, entry.computed, var)) {
        if (observer_) {
            observer_(*poly, var, point_);
        }
        entry = {roots_at(*poly, var, point_, budget_), now_};
    }
    return entry.value;
}

void Sample::forget(size_t max_entries) {
    if (roots_.size() + signs_.size() > max_entries) {
        roots_.clear();
        signs_.clear();
    }
}

}  // namespace nlsat_ext

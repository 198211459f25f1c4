#include "nlsat_ext/search/value_chooser.h"

#include <cmath>

#include "nlsat_ext/algebraic/simple_value.h"

namespace nlsat_ext {

void ValueChooser::begin_check(bool repairs_model) {
    has_starting_point_ = repairs_model || !strategy_.hints.numbers.empty();
}

void ValueChooser::on_conflict() {
    if (++conflicts_ >= tuning_.first_value_spell * spell_ * spell_) {
        ++spell_;
    }
    if (strategy_.uses_targets) {
        update_targets();
    }
}

void ValueChooser::update_targets() {
    if (sample_.depth() > target_depth_ || conflicts_ % tuning_.target_lifetime == 0) {
        targets_.resize(sample_.point().dimension());
        target_depth_ = sample_.depth();
        for (const NumVar var : sample_.order()) {
            targets_[var] = sample_.point()[var];
        }
    }
}

Algebraic ValueChooser::choose(NumVar var, const IntervalSet& feasible) const {
    if (var < targets_.size() && targets_[var] && is_reusable(var, *targets_[var], feasible)) {
        return *targets_[var];
    }
    const Point& saved = sample_.point();
    if (keeps_last_values() && saved.has(var) && is_reusable(var, saved[var], feasible)) {
        return saved[var];
    }
    if (std::optional<Algebraic> near = near_hint(var, feasible)) {
        return std::move(*near);
    }
    return simple_value(feasible, problem_.is_integer(var));
}

std::optional<Algebraic> ValueChooser::near_hint(NumVar var, const IntervalSet& feasible) const {
    const Hints& hints = strategy_.hints;
    if (var >= hints.numbers.size() || !std::isfinite(hints.numbers[var])) {
        return std::nullopt;
    }
    const double hint = hints.numbers[var];
    const bool wants_integer = problem_.is_integer(var);
    const double least = wants_integer ? 0.5 : std::max(hints.tolerance, 0x1p-40);
    for (double radius = least; radius < 0x1p20; radius *= 8) {
        const IntervalSet near = feasible.intersect(
            IntervalSet(false, {{Rational::from_double(hint - radius), Side::below},
                                {Rational::from_double(hint + radius), Side::above}}));
        if (wants_integer ? smallest_integer(near).has_value() : !near.is_empty()) {
            return simple_value(near, wants_integer);
        }
    }
    return std::nullopt;
}

bool ValueChooser::is_reusable(NumVar var, const Algebraic& value,
                               const IntervalSet& feasible) const {
    return (problem_.is_integer(var) ? value.is_integer() : value.is_rational()) &&
           feasible.contains(value);
}

}  // namespace nlsat_ext

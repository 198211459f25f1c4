#include "nlsat_ext/search/value_chooser.h"

#include <array>
#include <cmath>

#include "nlsat_ext/algebraic/simple_value.h"

namespace nlsat_ext {
namespace {

/// Nothing if the set has no value of the domain.
std::optional<Algebraic> simple_in_domain(const IntervalSet& set, bool is_integer) {
    if (!is_integer) {
        return set.is_empty() ? std::nullopt : std::optional(simple_value(set));
    }
    std::optional<Integer> integer = smallest_integer(set);
    return integer ? std::optional<Algebraic>(Rational(std::move(*integer))) : std::nullopt;
}

}  // namespace

void ValueChooser::begin_check(bool repairs_model) {
    has_starting_point_ = repairs_model || !strategy_.hints.numbers.empty();
}

void ValueChooser::on_conflict() {
    ++conflicts_;
    if (strategy_.uses_targets) {
        update_targets();
    }
}

ValueChooser::Preference ValueChooser::preference() const {
    constexpr std::array cycle{Preference::simplest, Preference::last, Preference::non_zero,
                               Preference::last};
    // The k-th spell ends after k^2 times the conflicts of the first.
    const uint64_t first_spells = conflicts_ / tuning_.first_value_spell;
    const auto spell = static_cast<size_t>(std::sqrt(first_spells));
    return has_starting_point_ ? Preference::last : cycle[spell % cycle.size()];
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
    if (preference() == Preference::last && saved.has(var) &&
        is_reusable(var, saved[var], feasible)) {
        return saved[var];
    }
    std::optional<Algebraic> preferred =
        preference() == Preference::non_zero
            ? simple_in_domain(feasible.without(Rational(0)), problem_.is_integer(var))
            : near_hint(var, feasible);
    return preferred ? std::move(*preferred) : simple_value(feasible, problem_.is_integer(var));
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
        if (std::optional<Algebraic> value = simple_in_domain(near, wants_integer)) {
            return value;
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

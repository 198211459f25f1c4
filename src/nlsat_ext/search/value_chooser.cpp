#include "nlsat_ext/search/value_chooser.h"

#include "nlsat_ext/algebraic/simple_value.h"

namespace nlsat_ext {
namespace {

/// After this many conflicts any sample may replace the targets.
constexpr uint64_t target_lifetime = 100;

}  // namespace

ValueChooser::ValueChooser(const Problem& problem, const Sample& sample, bool uses_targets)
    : problem_(problem), sample_(sample), targets_(uses_targets ? problem.real_count() : 0) {}

void ValueChooser::on_conflict() {
    if (!targets_.empty() &&
        (sample_.depth() > target_depth_ || ++conflicts_ % target_lifetime == 0)) {
        target_depth_ = sample_.depth();
        for (const Var var : sample_.order()) {
            targets_[var] = sample_.point()[var];
        }
    }
}

Algebraic ValueChooser::choose(Var var, const IntervalSet& feasible) const {
    if (!targets_.empty() && targets_[var] && is_reusable(var, *targets_[var], feasible)) {
        return *targets_[var];
    }
    // Keeping the last value keeps all that was cached for it.
    const Point& saved = sample_.point();
    if (saved.has(var) && is_reusable(var, saved[var], feasible)) {
        return saved[var];
    }
    if (std::optional<Integer> integer =
            problem_.is_integer(var) ? smallest_integer(feasible) : std::nullopt) {
        return Rational(std::move(*integer));
    }
    return simple_value(feasible);
}

bool ValueChooser::is_reusable(Var var, const Algebraic& value, const IntervalSet& feasible) const {
    return (problem_.is_integer(var) ? value.is_integer() : value.is_rational()) &&
           feasible.contains(value);
}

}  // namespace nlsat_ext

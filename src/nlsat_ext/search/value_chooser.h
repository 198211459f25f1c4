#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/search/strategy.h"

namespace nlsat_ext {

/// Picks a value from a feasible set: the target value, else what the present *spell* prefers, else
/// a simple one, which is near the hint if there is one. No preference suits all problems, so the
/// spells change with the conflicts, and grow longer.
class ValueChooser {
public:
    ValueChooser(const Problem& problem, const Sample& sample, const Strategy& strategy,
                 const Tuning& tuning)
        : problem_(problem), sample_(sample), strategy_(strategy), tuning_(tuning) {}

    /// A check that sets out from a model or from hints always keeps last values.
    void begin_check(bool repairs_model);
    /// Call before backjumping. The deepest recent sample supplies the target values.
    void on_conflict();
    Algebraic choose(NumVar var, const IntervalSet& feasible) const;

private:
    enum class Preference : uint8_t {
        /// Mostly zero, which makes products vanish.
        simplest,
        /// It keeps what the search has fitted together, but drifts to large numbers.
        last,
        /// No product vanishes, so lemmas are about more than a degenerate case.
        non_zero,
    };

    Preference preference() const;
    void update_targets();
    /// Only if there is a hint, and the set has a value not too far from it.
    std::optional<Algebraic> near_hint(NumVar var, const IntervalSet& feasible) const;
    bool is_reusable(NumVar var, const Algebraic& value, const IntervalSet& feasible) const;

    const Problem& problem_;
    const Sample& sample_;
    const Strategy& strategy_;
    const Tuning& tuning_;
    /// By variable, and empty if targets are not used.
    std::vector<std::optional<Algebraic>> targets_;
    size_t target_depth_ = 0;
    uint64_t conflicts_ = 0;
    bool has_starting_point_ = false;
};

}  // namespace nlsat_ext

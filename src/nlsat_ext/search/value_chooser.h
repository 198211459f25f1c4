#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/algebraic/sample.h"
#include "nlsat_ext/search/strategy.h"

namespace nlsat_ext {

/// Picks a value from a feasible set: the target value, else the saved one, else a simple one,
/// which is near the hint if there is one.
class ValueChooser {
public:
    ValueChooser(const Problem& problem, const Sample& sample, const Strategy& strategy,
                 const Tuning& tuning)
        : problem_(problem), sample_(sample), strategy_(strategy), tuning_(tuning) {}

    /// Call before backjumping. The deepest recent sample supplies the target values.
    void on_conflict();
    Algebraic choose(NumVar var, const IntervalSet& feasible) const;

private:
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
};

}  // namespace nlsat_ext

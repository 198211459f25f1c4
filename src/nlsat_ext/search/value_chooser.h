#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/formula/problem.h"
#include "nlsat_ext/formula/sample.h"

namespace nlsat_ext {

/// Picks a value from a feasible set: the target value, else the saved one, else a simple one.
class ValueChooser {
public:
    ValueChooser(const Problem& problem, const Sample& sample, bool uses_targets);

    /// Call before backjumping. The deepest recent sample supplies the target values.
    void on_conflict();
    Algebraic choose(Var var, const IntervalSet& feasible) const;

private:
    bool is_reusable(Var var, const Algebraic& value, const IntervalSet& feasible) const;

    const Problem& problem_;
    const Sample& sample_;
    /// Empty if targets are not used.
    std::vector<std::optional<Algebraic>> targets_;
    size_t target_depth_ = 0;
    uint64_t conflicts_ = 0;
};

}  // namespace nlsat_ext

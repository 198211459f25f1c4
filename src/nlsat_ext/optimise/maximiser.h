#pragma once

#include <functional>

#include "nlsat_ext/optimise/maximand.h"

namespace nlsat_ext {

/// What is proved about the largest value of an objective.
struct Supremum {
    /// Models have a value above each lower cut. Nothing once the values are known to be unbounded.
    std::optional<Cut> reached;
    /// No model has a value above it.
    std::optional<Cut> refuted{};

    /// The best model then has the maximum, if the cut is above its value. If it is below, that
    /// value is approached but not attained.
    bool is_settled() const { return reached == refuted; }
};

/// Closes the gap between the two bounds, and shows each change, the first bounds too. Throws
/// `GiveUp` if it cannot go on. For integers it need not end.
///
/// The context is for the projections and the curves, and shares its budget with the checks.
Supremum maximise(Maximand& objective, const Context& context,
                  const std::function<void(const Supremum&)>& on_change);

}  // namespace nlsat_ext

#pragma once

#include <optional>
#include <span>
#include <vector>

#include "nlsat_ext/poly/polynomial.h"
#include "nlsat_ext/support/random.h"

namespace nlsat_ext {

struct SignGoal {
    const Polynomial* polynomial;
    /// -1 or 1.
    int sign;
};

/// Looks for a direction n such that, as t grows, the point x_i = signs[i] * t^(n_i) gives each
/// polynomial its sign. That is so if a term of that sign is higher along n than all terms of the
/// other: a vertex of the Newton polytope. A sign may be 0.
///
/// Each step is a perceptron's, from a random start, so a failure proves nothing.
std::optional<std::vector<int64_t>> dominant_direction(std::span<const SignGoal> goals,
                                                       std::span<const int> signs, size_t max_steps,
                                                       Random& random, Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// `var ~ value`, which follows from the problem.
struct DerivedBound {
    NumVar var;
    Relation relation;
    Rational value;
    Origin origin;
};

/// What follows from a problem without any decision.
struct Deduction {
    std::optional<Origin> contradiction{};
    /// Otherwise: the bounds that rest on constraints of several variables.
    std::vector<DerivedBound> bounds{};
};

}  // namespace nlsat_ext

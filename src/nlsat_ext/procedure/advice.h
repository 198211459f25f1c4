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

/// A point that may be close to a model.
struct Hints {
    std::vector<double> numbers{};
    /// Values this near are as good.
    double tolerance = 0;
    /// By Boolean variable. Entries for atoms mean nothing.
    std::vector<bool> booleans{};
};

/// What other procedures leave for the search on the same problem.
struct Advice {
    /// Only ever grows.
    std::vector<DerivedBound> bounds;
    /// The next probe takes them.
    std::optional<Hints> hints;
};

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/engines/identities/case.h"

namespace nlsat_ext {

/// One step towards being rid of a square root: a real variable u with an equation c u^2 = A. Each
/// other statement becomes P + Q u ~ 0, and once the signs of its two parts are known, it is
/// squared.
struct RadicalStep {
    bool has_changed = false;
    /// If not: a case split that would let it go on.
    std::optional<Comparison> question{};
};

RadicalStep eliminate_radical(Case& known);

/// Whether there is such a variable, and its sign is known.
bool has_radical(const Case& known);

}  // namespace nlsat_ext

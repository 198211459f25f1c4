#pragma once

#include "nlsat_ext/engines/identities/method.h"

namespace nlsat_ext {

/// What becomes of a variable u with an equation u^2 = A. Neither way is always the better.
enum class Roots {
    kept,
    /// See radicals.h.
    squared,
};

/// All methods for a case but that for chains. It simplifies the statements, splits the case where
/// that lets it go on, and then looks for an identity. Null if there is no root to square.
std::unique_ptr<Method> make_refuter(Case known, Roots roots = Roots::kept);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/engines/eigen/system.h"

namespace nlsat_ext {

/// Cases, one of which holds at each solution.
struct Split {
    struct Case {
        /// It is zero.
        Polynomial decided;
        /// If set, the position of an equation that this case turns into `rest`.
        std::optional<size_t> simplified{};
        Polynomial rest{};
        NumVar confined = no_var;
    };

    /// The system in one case, in which all that is new comes from `decision`.
    static System branch(const System& system, const Case& chosen, Position decision,
                         PolyCache& polys);

    std::vector<Case> cases;
    Positions premises;
};

/// The split with the fewest cases by an eigen-condition, or else by the factors of an equation.
/// Conjugate eigenvalues share a case, and those that the side conditions exclude have none.
std::optional<Split> best_split(const System& system, std::span<const Domain> domains,
                                PolyCache& polys);

}  // namespace nlsat_ext

#pragma once

#include <memory>

#include "nlsat_ext/engines/eigen/groebner.h"
#include "nlsat_ext/support/tuning.h"
#include "nlsat_ext/support/turns.h"

namespace nlsat_ext {

/// No way to a Gröbner basis keeps coefficients short on every system, so several get the same
/// effort: both rules of selection, and with more equations than variables, just as many as
/// variables.
class GroebnerRace {
public:
    GroebnerRace(const System& system, bool may_leave_out, PolyCache& polys, const Tuning& tuning);

    /// A consequence of the equations, or nothing once a basis is complete.
    std::optional<DerivedEquation> step();
    /// The one that took the last step.
    GroebnerBasis& basis() { return runners_.last_taker()->basis; }
    /// The system with the complete basis for its equations. If that has left some out, it has
    /// finitely many solutions, and they are side conditions.
    System reduced();

private:
    struct Runner {
        Runner(std::span<const DerivedEquation> equations, PolyCache& polys,
               GroebnerBasis::Selection selection)
            : basis(equations, polys, selection) {}

        GroebnerBasis basis;
        std::vector<DerivedEquation> left_out;
    };

    const System& system_;
    PolyCache& polys_;
    Turns<std::unique_ptr<Runner>> runners_;
};

}  // namespace nlsat_ext

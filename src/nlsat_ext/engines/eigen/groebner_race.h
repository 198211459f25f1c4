#pragma once

#include <list>

#include "nlsat_ext/engines/eigen/groebner.h"

namespace nlsat_ext {

/// No way to a Gröbner basis keeps coefficients short on every system, so several get the same
/// effort: both rules of selection, and with more equations than variables, just as many as
/// variables.
class GroebnerRace {
public:
    GroebnerRace(const System& system, bool may_leave_out, PolyCache& polys);

    /// A consequence of the equations, or nothing once a basis is complete.
    std::optional<DerivedEquation> step();
    /// The one that took the last step.
    GroebnerBasis& basis() { return runners_.front().basis; }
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
        Ticks spent = 0;
    };

    const System& system_;
    PolyCache& polys_;
    std::list<Runner> runners_;
};

}  // namespace nlsat_ext

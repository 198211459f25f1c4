#pragma once

#include "nlsat_ext/engines/lazy/theory.h"
#include "nlsat_ext/logic/formula.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// `poly = 0`, which follows from the conjuncts and the decisions at these positions.
struct DerivedEquation {
    Poly poly;
    Positions premises;
};

/// Any other constraint.
struct SideCondition {
    Formula formula;
    Positions premises;
};

/// The constraints on one branch.
struct System {
    static System of(std::span<const Formula> conjuncts, PolyCache& polys);

    /// Drops `0 = 0` and repeats, and notes a contradiction.
    void add(Polynomial polynomial, Positions premises, PolyCache& polys);
    void add(const Formula& formula, const Positions& premises, PolyCache& polys);

    /// The system without `var`, by an equation of total degree one.
    System solved_for(NumVar var, const DerivedEquation& linear, PolyCache& polys) const;
    /// The polynomials vanish wherever all equations hold.
    System with_consequences(std::span<const Polynomial> consequences, PolyCache& polys) const;
    Positions premises_of_equations() const;
    /// Those of the equations, in increasing order.
    std::vector<NumVar> variables() const;
    bool is_confined(NumVar var) const {
        return std::count(confined.begin(), confined.end(), var) > 0;
    }
    /// What the conditions on `var` alone allow. Adds the premises of those to `used`.
    IntervalSet allowed_values(NumVar var, Positions& used, Budget& budget) const;

    std::vector<DerivedEquation> equations;
    std::vector<SideCondition> conditions;
    /// The premises of a constraint that is false.
    std::optional<Positions> contradiction;
    /// The variables that are a root of an irreducible polynomial already.
    std::vector<NumVar> confined;
};

}  // namespace nlsat_ext

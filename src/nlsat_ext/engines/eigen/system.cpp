#include "nlsat_ext/engines/eigen/system.h"

#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/substitution.h"
#include "nlsat_ext/poly/subresultant.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

void System::add(Polynomial polynomial, Labels origins, PolyCache& polys) {
    polys.budget().spend(20 + polynomial.copy_ticks() + origins.size() + equations.size() / 8);
    if (polynomial.is_constant()) {
        add(Formula::constant(polynomial.is_zero()), origins, polys);
        return;
    }
    polynomial.make_primitive(polys.budget());
    const Poly poly = polys.intern(std::move(polynomial));
    if (std::none_of(equations.begin(), equations.end(),
                     [&](const DerivedEquation& known) { return known.poly == poly; })) {
        equations.push_back({poly, std::move(origins)});
    }
}

void System::add(const Formula& formula, const Labels& origins, PolyCache& polys) {
    for (const Formula& part : conjuncts_of(formula)) {
        if (part.is_equation()) {
            add(*part.poly(), origins, polys);
        } else if (!part.is(false)) {
            conditions.push_back({part, origins});
        } else if (!contradiction || origins.size() < contradiction->size()) {
            contradiction = origins;
        }
    }
}

System System::solved_for(NumVar var, const DerivedEquation& linear, PolyCache& polys) const {
    System result;
    result.confined = confined;
    polys.budget().spend(4 * (equations.size() + conditions.size()));
    for (const auto& [poly, origins] : equations) {
        if (poly.degree(var) == 0) {
            result.equations.push_back({poly, origins});
        }
    }
    for (const auto& [poly, origins] : equations) {
        if (poly.degree(var) > 0) {
            result.add(pseudo_remainder(*poly, *linear.poly, var, polys.budget()).remainder,
                       joined(origins, linear.origins), polys);
        }
    }
    for (const auto& [formula, origins] : conditions) {
        result.add(substituted(formula, var, {linear.poly}, polys),
                   formula.mentions(var) ? joined(origins, linear.origins) : origins, polys);
    }
    return result;
}

std::vector<NumVar> System::variables() const {
    std::vector<NumVar> all;
    for (const DerivedEquation& equation : equations) {
        all.insert(all.end(), equation.poly.variables().begin(), equation.poly.variables().end());
    }
    sort_without_repeats(all);
    return all;
}

IntervalSet System::allowed_values(NumVar var, Labels& used, Budget& budget) const {
    IntervalSet allowed = IntervalSet::all();
    budget.spend(conditions.size());
    for (const auto& [formula, origins] : conditions) {
        if (formula.variables().size() == 1 && formula.mentions(var)) {
            allowed = allowed.intersect(satisfying_values(var, formula, Point(), budget));
            used = joined(used, origins);
        }
    }
    return allowed;
}

}  // namespace nlsat_ext

#include "nlsat_ext/engines/eigen/system.h"

#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/substitution.h"
#include "nlsat_ext/poly/subresultant.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

System System::of(std::span<const Formula> conjuncts, PolyCache& polys) {
    System system;
    for (Position position = 0; position < conjuncts.size(); ++position) {
        system.add(conjuncts[position], {position}, polys);
    }
    return system;
}

void System::add(Polynomial polynomial, Positions premises, PolyCache& polys) {
    polys.budget().spend(20 + polynomial.copy_ticks() + premises.size() + equations.size() / 8);
    if (polynomial.is_constant()) {
        add(Formula::constant(polynomial.is_zero()), premises, polys);
        return;
    }
    polynomial.make_primitive(polys.budget());
    const Poly poly = polys.intern(std::move(polynomial));
    if (std::none_of(equations.begin(), equations.end(),
                     [&](const DerivedEquation& known) { return known.poly == poly; })) {
        equations.push_back({poly, std::move(premises)});
    }
}

void System::add(const Formula& formula, const Positions& premises, PolyCache& polys) {
    for (const Formula& part : conjuncts_of(formula)) {
        if (part.is_equation()) {
            add(*part.poly(), premises, polys);
        } else if (!part.is(false)) {
            conditions.push_back({part, premises});
        } else if (!contradiction || premises.size() < contradiction->size()) {
            contradiction = premises;
        }
    }
}

System System::solved_for(NumVar var, const DerivedEquation& linear, PolyCache& polys) const {
    System result;
    result.confined = confined;
    polys.budget().spend(4 * (equations.size() + conditions.size()));
    for (const auto& [poly, premises] : equations) {
        if (poly.degree(var) == 0) {
            result.equations.push_back({poly, premises});
        }
    }
    for (const auto& [poly, premises] : equations) {
        if (poly.degree(var) > 0) {
            result.add(pseudo_remainder(*poly, *linear.poly, var, polys.budget()).remainder,
                       joined(premises, linear.premises), polys);
        }
    }
    for (const auto& [formula, premises] : conditions) {
        result.add(substituted(formula, var, {linear.poly}, polys),
                   formula.mentions(var) ? joined(premises, linear.premises) : premises, polys);
    }
    return result;
}

System System::with_consequences(std::span<const Polynomial> consequences, PolyCache& polys) const {
    System result = *this;
    const Positions premises = premises_of_equations();
    for (const Polynomial& polynomial : consequences) {
        result.add(polynomial, premises, polys);
    }
    return result;
}

Positions System::premises_of_equations() const {
    Positions premises;
    for (const DerivedEquation& equation : equations) {
        premises = joined(premises, equation.premises);
    }
    return premises;
}

std::vector<NumVar> System::variables() const {
    std::vector<NumVar> all;
    for (const DerivedEquation& equation : equations) {
        all.insert(all.end(), equation.poly.variables().begin(), equation.poly.variables().end());
    }
    sort_without_repeats(all);
    return all;
}

IntervalSet System::allowed_values(NumVar var, Positions& used, Budget& budget) const {
    IntervalSet allowed = IntervalSet::all();
    budget.spend(conditions.size());
    for (const auto& [formula, premises] : conditions) {
        if (formula.variables().size() == 1 && formula.mentions(var)) {
            allowed = allowed.intersect(satisfying_values(var, formula, Point(), budget));
            used = joined(used, premises);
        }
    }
    return allowed;
}

}  // namespace nlsat_ext

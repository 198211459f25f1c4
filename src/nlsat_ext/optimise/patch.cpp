#include "nlsat_ext/optimise/patch.h"

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/substitution.h"
#include "nlsat_ext/optimise/curve.h"
#include "nlsat_ext/qe/model_projection.h"

namespace nlsat_ext {

Patch::Patch(const Landscape& landscape, PolyCache& polys, const Context& context)
    : problem_(landscape.problem),
      objective_(landscape.objective),
      polys_(polys),
      context_(context),
      point_(landscape.best.numbers),
      atoms_(sign_atoms_for(
          true_atoms(problem_.clauses(), problem_.atoms(), landscape.best, context.budget),
          problem_.atoms(), point_, polys)) {}

IntervalSet Patch::values() {
    Budget& budget = context_.budget;
    const auto value = static_cast<NumVar>(point_.dimension());
    Point point = point_;
    point.append(value_at(objective_.numerator, objective_.denominator, point_, budget));
    Point integers(point.dimension());
    for (NumVar var = 0; var < value; ++var) {
        if (problem_.is_integer(var)) {
            integers.set(var, point[var]);
        }
    }
    const Formula is_value = factored_comparison(
        objective_.numerator - Polynomial::variable(value) * objective_.denominator,
        Relation::equal, polys_);
    const Formula among_reals = at_values(is_value & conjunction_of(atoms_), integers, polys_);
    const Formula region = project_model(implicant_of(among_reals, point, budget), {&value, 1},
                                         point, quadratic, polys_);
    ++context_.statistics.projected_models;
    return satisfying_values(value, region, point, budget);
}

bool Patch::has_rising_curve(uint32_t degree) {
    return nlsat_ext::has_rising_curve(atoms_, objective_.numerator, point_, problem_.domains(),
                                       degree, context_);
}

}  // namespace nlsat_ext

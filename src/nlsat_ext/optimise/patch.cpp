#include "nlsat_ext/optimise/patch.h"

#include <set>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/substitution.h"
#include "nlsat_ext/optimise/curve.h"
#include "nlsat_ext/qe/model_projection.h"

namespace nlsat_ext {
namespace {

/// One for each clause that no Boolean satisfies, and as few and as loose as a glance can tell.
std::set<Literal> true_atoms(const Problem& problem, const Model& model, Budget& budget) {
    const AtomTable& atoms = problem.atoms();
    std::set<Literal> chosen;
    const auto cost = [&](Literal literal) {
        const Atom& atom = atoms[literal.var()];
        return !atom.poly || chosen.contains(literal)
                   ? std::pair(false, 0U)
                   : std::pair(atom.relation_in(literal) == Relation::equal,
                               atom.poly.total_degree());
    };
    for (std::vector<Literal> clause : problem.clauses()) {
        budget.spend(8 * clause.size());
        std::ranges::stable_sort(clause, {}, cost);
        const Literal first = *std::ranges::find_if(clause, [&](Literal literal) {
            return chosen.contains(literal) || satisfies(model, {&literal, 1}, atoms, budget);
        });
        if (atoms.is_atom(first.var())) {
            chosen.insert(first);
        }
    }
    return chosen;
}

}  // namespace

Patch::Patch(const Landscape& landscape, PolyCache& polys, const Context& context)
    : problem_(landscape.problem),
      objective_(landscape.objective),
      polys_(polys),
      context_(context),
      point_(landscape.best.numbers) {
    Sample roots(point_.dimension(), context.budget);
    std::vector<Formula> literals;
    for (const Literal literal : true_atoms(problem_, landscape.best, context.budget)) {
        literals.push_back(formula_of(literal, problem_.atoms(), polys, roots));
    }
    atoms_ = implicant_of(conjunction_of(literals), point_, context.budget);
}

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

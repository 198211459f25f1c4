#include "nlsat_ext/logic/candidates.h"

#include <algorithm>

#include "nlsat_ext/logic/atoms.h"

namespace nlsat_ext {
namespace {

/// The roots of a factor at which an atom can turn true.
struct Crossing {
    Poly factor;
    /// The signs that the factor's derivative may have there.
    Relation slopes;
    int offset;

    bool allows(int slope) const { return holds(slopes, slope); }
};

template <typename Visit>
void for_each_crossing(const Formula& formula, NumVar var, int start, PolyCache& polys,
                       Visit visit) {
    for_each_atom(formula, [&](const Formula& atom) {
        polys.budget().spend(8);
        if (!atom.mentions(var)) {
            return;
        }
        const auto& factors = polys.factors(atom.poly()).factors;
        const Relation sides = atom.relation() & Relation::not_equal;
        const bool is_directed =
            factors.size() == 1 && factors[0].multiplicity == 1 && sides != Relation::never;
        for (const auto& factor : factors) {
            if (factor.base.degree(var) > 0) {
                visit(Crossing{factor.base,
                               is_directed ? scaled(sides, -start) : Relation::not_equal,
                               holds(atom.relation(), 0) ? 0 : -start});
            }
        }
    });
}

void add_candidates(const Crossing& crossing, NumVar var, PolyCache& polys,
                    std::vector<Candidate>& list) {
    const std::vector<Poly> coefficients = polys.coefficients(crossing.factor, var);
    const auto add = [&](Candidate candidate) {
        polys.budget().spend(list.size());
        if (!candidate.guard.is(false) &&
            std::find(list.begin(), list.end(), candidate) == list.end()) {
            list.push_back(std::move(candidate));
        }
    };
    Formula is_linear = Formula::constant(true);
    if (coefficients.size() == 3) {
        is_linear = factored_comparison(*coefficients[2], Relation::equal, polys);
        const Formula has_roots =
            ~is_linear & factored_comparison(*polys.discriminant(crossing.factor, var),
                                             Relation::greater_equal, polys);
        for (const int slope : {-1, 1}) {
            if (crossing.allows(slope)) {
                add({crossing.factor, has_roots, slope, crossing.offset});
            }
        }
    }
    add({polys.intern(crossing.factor->reductum(var, 1)),
         is_linear & factored_comparison(*coefficients[1], crossing.slopes, polys), 0,
         crossing.offset});
}

struct PlanCost {
    bool is_incomplete = false;
    bool has_square_roots = false;
    size_t size = 0;

    auto operator<=>(const PlanCost& other) const = default;
};

/// A rough size of what substituting the roots of a factor gives.
size_t crossing_cost(const Crossing& crossing, NumVar var, PolyCache& polys) {
    const Poly& leading = polys.coefficients(crossing.factor, var).back();
    const size_t parametric = leading->is_constant() ? 1 : 2;
    if (crossing.factor.degree(var) > 1) {
        return parametric * (crossing.slopes == Relation::not_equal ? 12 : 6);
    }
    return leading->is_constant() && !crossing.allows(leading->leading_sign()) ? 0 : parametric;
}

}  // namespace

Candidates entry_points(const Formula& formula, NumVar var, int start, uint32_t max_degree,
                        PolyCache& polys) {
    Candidates found;
    for_each_crossing(formula, var, start, polys, [&](const Crossing& crossing) {
        if (crossing.factor.degree(var) > max_degree) {
            found.is_complete = false;
        } else {
            add_candidates(crossing, var, polys, found.list);
        }
    });
    return found;
}

Formula nullification(const Poly& poly, NumVar var, PolyCache& polys) {
    std::vector<Formula> zeros;
    for (const Poly& coefficient : polys.coefficients(poly, var)) {
        zeros.push_back(factored_comparison(*coefficient, Relation::equal, polys));
    }
    return conjunction_of(zeros);
}

Plan best_plan(std::span<const Formula> conjuncts, std::span<const NumVar> variables,
               uint32_t max_degree, PolyCache& polys) {
    Plan best;
    PlanCost best_cost;
    const auto consider = [&](Plan plan, std::span<const Formula> sources, size_t targets) {
        PlanCost cost{.size = plan.equation ? 0 : 2 * targets};
        for (const Formula& source : sources) {
            for_each_crossing(source, plan.var, plan.start, polys, [&](const Crossing& crossing) {
                cost.is_incomplete |= crossing.factor.degree(plan.var) > max_degree;
                cost.has_square_roots |= crossing.factor.degree(plan.var) > 1;
                cost.size += targets * crossing_cost(crossing, plan.var, polys);
            });
        }
        plan.is_complete = !cost.is_incomplete;
        if ((plan.is_complete || !plan.equation) && (best.var == no_var || cost < best_cost)) {
            best = plan;
            best_cost = cost;
        }
    };
    for (const NumVar var : variables) {
        size_t targets = 0;
        polys.budget().spend(conjuncts.size());
        for (const Formula& conjunct : conjuncts) {
            targets += conjunct.mentions(var) ? conjunct.size() : 0;
        }
        for (size_t position = 0; position < conjuncts.size(); ++position) {
            if (conjuncts[position].is_equation() && conjuncts[position].mentions(var)) {
                consider({var, position}, conjuncts.subspan(position, 1), targets);
            }
        }
        for (const int start : {-1, 1}) {
            if (targets > 0) {
                consider({var, std::nullopt, start}, conjuncts, targets);
            }
        }
    }
    return best;
}

}  // namespace nlsat_ext

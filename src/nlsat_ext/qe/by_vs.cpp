#include "nlsat_ext/qe/by_vs.h"

#include <algorithm>

#include "nlsat_ext/logic/simplification.h"
#include "nlsat_ext/logic/substitution.h"

namespace nlsat_ext {
namespace {

using Kind = Formula::Kind;

bool mentions_any(const Formula& formula, std::span<const NumVar> variables) {
    return std::any_of(variables.begin(), variables.end(),
                       [&](NumVar var) { return formula.mentions(var); });
}

/// What a product that is zero turns into.
bool is_choice_of_equations(const Formula& formula) {
    return formula.kind() == Kind::disjunction &&
           std::all_of(formula.parts().begin(), formula.parts().end(), [](const Formula& part) {
               const std::vector<Formula> conjuncts = conjuncts_of(part);
               return std::any_of(conjuncts.begin(), conjuncts.end(),
                                  std::mem_fn(&Formula::is_equation));
           });
}

class VsEliminator {
public:
    VsEliminator(const VsMethod& method, PolyCache& polys, Statistics& statistics)
        : method_(method), polys_(polys), statistics_(statistics) {}

    Formula eliminate(const Formula& formula) {
        if (!formula.has_quantifier()) {
            return formula;
        }
        if (!formula.is_quantifier()) {
            return with_each_part(formula, [&](const Formula& part) { return eliminate(part); });
        }
        const Block block = block_of(formula);
        Formula body = eliminate(block.body);
        if (method_.shorten && block.body.has_quantifier() && !body.has_quantifier()) {
            body = method_.shorten(body);
        }
        return formula.kind() == Kind::exists ? project(block.variables, body)
                                              : ~project(block.variables, ~body);
    }

private:
    /// Equivalent to `exists variables. formula`.
    Formula project(std::vector<NumVar> variables, Formula formula) {
        formula = simplified(formula, polys_);
        std::erase_if(variables, [&](NumVar var) { return !formula.mentions(var); });
        if (variables.empty()) {
            return formula;
        }
        if (method_.is_satisfiable && !formula.has_quantifier() &&
            variables.size() == formula.variables().size()) {
            return Formula::constant(method_.is_satisfiable(formula));
        }
        if (formula.kind() == Kind::disjunction) {
            return project_cases(variables, formula.parts(), std::identity());
        }
        // Only the conjuncts that the variables link have to be taken together.
        std::vector<Formula> others = conjuncts_of(formula);
        const std::vector<Formula> linked = take_linked(variables, others);
        if (others.empty()) {
            return project_conjuncts(variables, linked);
        }
        const Formula first = project(variables, conjunction_of(linked));
        return first.is(false) ? first : first & project(variables, conjunction_of(others));
    }

    template <typename Cases, typename FormulaOf>
    Formula project_cases(const std::vector<NumVar>& variables, const Cases& cases,
                          FormulaOf formula_of) {
        std::vector<Formula> results;
        for (const auto& each : cases) {
            results.push_back(project(variables, formula_of(each)));
            if (results.back().is(true)) {
                break;
            }
        }
        return disjunction_of(results);
    }

    std::vector<Formula> take_linked(std::vector<NumVar> unreached,
                                     std::vector<Formula>& conjuncts) {
        std::vector<Formula> linked;
        std::vector<NumVar> reached{unreached.back()};
        unreached.pop_back();
        while (!reached.empty()) {
            polys_.budget().spend(conjuncts.size() * (1 + unreached.size()));
            const auto taken = std::stable_partition(
                conjuncts.begin(), conjuncts.end(),
                [&](const Formula& part) { return !mentions_any(part, reached); });
            const Formula added = conjunction_of({taken, conjuncts.end()});
            linked.insert(linked.end(), taken, conjuncts.end());
            conjuncts.erase(taken, conjuncts.end());
            const auto found =
                std::stable_partition(unreached.begin(), unreached.end(),
                                      [&](NumVar var) { return !added.mentions(var); });
            reached.assign(found, unreached.end());
            unreached.erase(found, unreached.end());
        }
        return linked;
    }

    Formula project_conjuncts(std::vector<NumVar> variables, std::vector<Formula> conjuncts) {
        const Formula whole = conjunction_of(conjuncts);
        std::vector<NumVar> eligible = variables;
        for (Formula& conjunct : conjuncts) {
            // An inner variable of too high a degree may get a lower one once the outer ones are
            // gone.
            if (conjunct.kind() == Kind::exists && !whole.mentions(conjunct.bound_var())) {
                variables.push_back(conjunct.bound_var());
                conjunct = conjunct.body();
                return project(variables, conjunction_of(conjuncts));
            }
            std::erase_if(eligible, [&](NumVar var) {
                return conjunct.has_quantifier() && conjunct.mentions(var);
            });
        }
        std::vector<Formula> plain = conjuncts;
        std::erase_if(plain, std::mem_fn(&Formula::has_quantifier));
        const Plan plan = best_plan(plain, eligible, method_.max_degree, polys_);
        const auto choice =
            std::find_if(conjuncts.begin(), conjuncts.end(), is_choice_of_equations);
        if (!plan.equation && choice != conjuncts.end() && method_.max_degree > 1) {
            const Formula cases = std::exchange(*choice, Formula::constant(true));
            return project_cases(variables, cases.parts(), [&](const Formula& part) {
                return part & conjunction_of(conjuncts);
            });
        }
        if (!plan.is_complete) {
            return exists(variables, whole);
        }
        return plan.equation ? by_roots(variables, whole, plain[*plan.equation], plan)
                             : by_entry_points(variables, whole, conjunction_of(plain), plan);
    }

    Formula by_roots(const std::vector<NumVar>& variables, const Formula& formula,
                     const Formula& equation, const Plan& plan) {
        std::vector<Formula> rest = conjuncts_of(formula);
        std::replace(rest.begin(), rest.end(), equation,
                     nullification(equation.poly(), plan.var, polys_));
        const Candidates roots =
            entry_points(equation, plan.var, plan.start, method_.max_degree, polys_);
        return at_candidates(variables, formula, plan.var, roots.list) |
               project(variables, conjunction_of(rest));
    }

    Formula by_entry_points(const std::vector<NumVar>& variables, const Formula& formula,
                            const Formula& plain, const Plan& plan) {
        Candidates candidates =
            entry_points(plain, plan.var, plan.start, method_.max_degree, polys_);
        candidates.list.insert(candidates.list.begin(),
                               Candidate{.poly = {}, .offset = plan.start});
        return at_candidates(variables, formula, plan.var, candidates.list);
    }

    Formula at_candidates(const std::vector<NumVar>& variables, const Formula& formula, NumVar var,
                          const std::vector<Candidate>& candidates) {
        return project_cases(variables, candidates, [&](const Candidate& candidate) {
            ++statistics_.vs_candidates;
            return candidate.guard & substituted(formula, var, candidate, polys_);
        });
    }

    const VsMethod& method_;
    PolyCache& polys_;
    Statistics& statistics_;
};

}  // namespace

Formula eliminate_by_vs(const Formula& formula, const VsMethod& method, PolyCache& polys,
                        Statistics& statistics) {
    return simplified(VsEliminator(method, polys, statistics).eliminate(formula), polys);
}

}  // namespace nlsat_ext

#include "nlsat_ext/explain/test_candidates.h"

#include <cassert>

#include "nlsat_ext/logic/atoms.h"
#include "nlsat_ext/logic/evaluation.h"
#include "nlsat_ext/logic/substitution.h"

namespace nlsat_ext {
namespace {

/// The formula is false at the sample.
void keep_false(const Formula& formula, const Workspace& workspace, Conditions& conditions) {
    assert(!formula.is(true));
    const std::vector<Formula>& parts = formula.parts();
    if (formula.is_atom()) {
        conditions.require(formula.poly(), negation(formula.relation()));
    } else if (formula.kind() == Formula::Kind::disjunction) {
        for (const Formula& part : parts) {
            keep_false(part, workspace, conditions);
        }
    } else {
        const auto simplest = std::find_if(parts.begin(), parts.end(), [&](const Formula& part) {
            return known_truth(part, workspace.sample, workspace.polys) == false;
        });
        ensure(simplest != parts.end(), "a test candidate satisfies a conflict");
        keep_false(*simplest, workspace, conditions);
    }
}

}  // namespace

bool explain_quadratic_clash(const Clash& clash, const Workspace& workspace,
                             Conditions& conditions) {
    const auto is_too_high = [&](const Constraint& each) {
        return each.poly.degree(clash.var) > quadratic;
    };
    if (!clash.root_polys.empty() ||
        std::any_of(clash.constraints.begin(), clash.constraints.end(), is_too_high)) {
        return false;
    }
    PolyCache& polys = workspace.polys;
    std::vector<Formula> parts;
    for (const auto& [poly, relation] : clash.constraints) {
        parts.push_back(factored_comparison(*poly, relation, polys));
    }
    const Plan plan = best_plan(parts, {&clash.var, 1}, quadratic, polys);
    if (plan.var == no_var) {
        return false;
    }
    const Formula whole = conjunction_of(parts);
    const Formula& source = plan.equation ? parts[*plan.equation] : whole;
    std::vector<Candidate> candidates =
        entry_points(source, clash.var, plan.start, quadratic, polys).list;
    if (plan.equation) {
        keep_false(nullification(source.poly(), clash.var, polys), workspace, conditions);
    } else {
        candidates.push_back({.poly = {}, .offset = plan.start});
    }
    for (const Candidate& candidate : candidates) {
        keep_false(candidate.guard & substituted(whole, clash.var, candidate, polys), workspace,
                   conditions);
    }
    return true;
}

}  // namespace nlsat_ext

#include "tactic/decide/shrink_core.h"

#include <algorithm>
#include <set>

namespace clause_nlsat {
namespace {

std::set<expr*> names_in(expr_dependency* dependencies, ast_manager& manager) {
    ptr_vector<expr> names;
    manager.linearize(dependencies, names);
    return {names.begin(), names.end()};
}

}  // namespace

void shrink_core(goal& refuted, const goal& source, const Job& job) {
    constexpr nlsat_ext::Ticks least_effort = 2'000'000;
    const std::set<expr*> core = names_in(refuted.dep(0), refuted.m());
    if (core.size() <= 1 || source.is_decided()) {
        return;
    }
    goal part(source, true);
    for (unsigned i = 0; i < source.size(); ++i) {
        const std::set<expr*> names = names_in(source.dep(i), source.m());
        if (std::includes(core.begin(), core.end(), names.begin(), names.end())) {
            part.assert_expr(source.form(i), source.dep(i));
        }
    }
    nlsat_ext::Statistics unreported;
    try {
        job.budget.within(least_effort + job.budget.spent(), [&] {
            const model_ref found =
                decide_goal(part, {job.settings, job.budget, unreported, job.numerals});
            nlsat_ext::ensure(!found, "an unsat core has a model");
        });
    } catch (const nlsat_ext::GiveUp&) {
        // The larger core stands.
    }
    if (part.is_decided_unsat()) {
        part.copy_to(refuted);
    }
}

}  // namespace clause_nlsat

#include "tactic/decide/shrink_core.h"

#include <algorithm>
#include <set>

namespace clause_nlsat {
namespace {

/// Refutes the formulas of `part` that have dependencies, as assumptions, and again with those that
/// were needed while that leaves out more. `needed` always holds the best result so far.
void refute_repeatedly(const goal& part, const Job& job,
                       std::optional<std::vector<unsigned>>& needed) {
    Refinement refinement(part.m(), job);
    goal background(part, true);
    std::vector<unsigned> positions;
    for (unsigned i = 0; i < part.size(); ++i) {
        part.dep(i) == nullptr ? background.assert_expr(part.form(i)) : positions.push_back(i);
    }
    refinement.translation().add(background);
    std::vector<nlsat_ext::Literal> literals(part.size());
    for (const unsigned position : positions) {
        literals[position] = refinement.translation().literal_for(part.form(position));
    }
    while (true) {
        std::vector<nlsat_ext::Literal> assumptions;
        for (const unsigned position : positions) {
            assumptions.push_back(literals[position]);
        }
        refinement.ask({assumptions});
        const nlsat_ext::Answer answer = refinement.finish();
        nlsat_ext::ensure(answer.status != nlsat_ext::Status::sat, "an unsat core has a model");
        if (answer.status == nlsat_ext::Status::unknown) {
            return;
        }
        needed.emplace();
        for (const size_t place : answer.positions_needed_in(assumptions)) {
            needed->push_back(positions[place]);
        }
        if (needed->size() == positions.size()) {
            return;
        }
        // The search blames the earliest assumptions that it can, so another order may need fewer.
        positions.assign(needed->rbegin(), needed->rend());
    }
}

}  // namespace

void shrink_core(goal& refuted, const goal& source, const Job& job) {
    ast_manager& manager = source.m();
    const std::vector<expr*> names = names_in(refuted.dep(0), manager);
    const std::set<expr*> core(names.begin(), names.end());
    if (core.size() <= 1 || source.is_decided()) {
        return;
    }
    goal part(source, true);
    for (unsigned i = 0; i < source.size(); ++i) {
        if (std::ranges::all_of(names_in(source.dep(i), manager),
                                [&](expr* name) { return core.contains(name); })) {
            part.assert_expr(source.form(i), source.dep(i));
        }
    }
    nlsat_ext::Statistics unreported;
    std::optional<std::vector<unsigned>> needed;
    try {
        job.budget.within(job.settings.options.tuning.least_shrinking_ticks + job.spent(),
                          [&] { refute_repeatedly(part, job.counted_in(unreported), needed); });
    } catch (const nlsat_ext::GiveUp&) {
        // The larger core stands.
    }
    if (needed) {
        refute(refuted, part, *needed);
    }
}

}  // namespace clause_nlsat

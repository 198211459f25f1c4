#include "tactic/decide/goal_check.h"

#include "tactic/decide/final_check.h"
#include "tactic/decide/shrink_core.h"
#include "tactic/translate/eliminated_values.h"

namespace clause_nlsat {

GoalCheck::GoalCheck(const Task& task)
    : task_(task), numerals_(task.subject->m(), task.job.budget) {
    // Solving a nonlinear equation raises the degree of the others, and hides their matrix.
    const bool solves_equations = task_.job.settings.options.engine != nlsat_ext::Engine::eigen;
    begin(task_.preprocessing.eliminate_variables(*task_.subject, solves_equations,
                                                  task_.job.budget));
}

bool GoalCheck::advance(nlsat_ext::Ticks ticks) {
    if (!decision_->advance(ticks)) {
        return false;
    }
    try {
        conclude();
        return true;
    } catch (const UnconfirmedModel&) {
        if (std::exchange(is_last_attempt_, true)) {
            throw;
        }
    }
    begin({working_copy(*task_.subject), {}});
    return false;
}

void GoalCheck::begin(ReducedGoal copy) {
    decision_.reset();
    copy_ = std::move(copy);
    IF_VERBOSE(TACTIC_VERBOSITY_LVL, verbose_stream() << "(clause-nlsat :preprocessed)\n");
    decision_.emplace(*copy_.reduced.get(), numerals_, task_.job);
}

void GoalCheck::conclude() {
    goal& reduced = *copy_.reduced.get();
    if (model* values = found()) {
        // This is done here, where a timeout gives `unknown`. Later, Z3 would report an error.
        complete(*values);
        confirm_model(*values, task_.original, task_.preprocessing, numerals_, task_.job);
    } else {
        shrink_core(reduced, *task_.subject, task_.job);
    }
    reduced.set(task_.subject->mc());
    reduced.copy_to(*task_.subject.get());
    task_.subject->add(model2model_converter(found()));
}

void GoalCheck::complete(model& values) {
    try {
        for (auto step = copy_.eliminations.rbegin(); step != copy_.eliminations.rend(); ++step) {
            add_eliminated_values(**step, values, numerals_, task_.job.budget);
        }
    } catch (const nlsat_ext::GiveUp& limit) {
        ++task_.job.statistics.undecided_model_checks;
        throw UnconfirmedModel(limit.what());
    }
}

}  // namespace clause_nlsat

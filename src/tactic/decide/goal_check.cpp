#include "tactic/decide/goal_check.h"

#include "tactic/decide/final_check.h"
#include "tactic/decide/shrink_core.h"
#include "tactic/translate/eliminated_values.h"

namespace clause_nlsat {

GoalCheck::GoalCheck(const Task& task)
    : subject_(task.subject),
      original_(task.original),
      preprocessing_(task.preprocessing),
      job_(task.job),
      numerals_(subject_->m(), job_.budget) {
    // Solving a nonlinear equation raises the degree of the others, and hides their matrix.
    const bool solves_equations = job_.settings.options.engine != nlsat_ext::Engine::eigen;
    begin(preprocessing_.eliminate_variables(*subject_, solves_equations, job_.budget));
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
    begin({working_copy(*subject_), {}});
    return false;
}

void GoalCheck::begin(ReducedGoal copy) {
    decision_.reset();
    copy_ = std::move(copy);
    IF_VERBOSE(TACTIC_VERBOSITY_LVL, verbose_stream() << "(clause-nlsat :preprocessed)\n");
    decision_.emplace(*copy_.reduced.get(), numerals_, job_);
}

void GoalCheck::conclude() {
    goal& reduced = *copy_.reduced.get();
    if (model* values = found()) {
        // This is done here, where a timeout gives `unknown`. Later, Z3 would report an error.
        complete(*values);
        confirm_model(*values, original_, preprocessing_, numerals_, job_);
    } else {
        shrink_core(reduced, *subject_, job_);
    }
    reduced.set(subject_->mc());
    reduced.copy_to(*subject_.get());
    subject_->add(model2model_converter(found()));
}

void GoalCheck::complete(model& values) {
    try {
        for (auto step = copy_.eliminations.rbegin(); step != copy_.eliminations.rend(); ++step) {
            add_eliminated_values(**step, values, numerals_, job_.budget);
        }
    } catch (const nlsat_ext::GiveUp& limit) {
        ++job_.statistics.undecided_model_checks;
        throw UnconfirmedModel(limit.what());
    }
}

}  // namespace clause_nlsat

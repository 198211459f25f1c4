#include "tactic/decide/goal_check.h"

#include "tactic/decide/final_check.h"
#include "tactic/decide/shrink_core.h"
#include "tactic/host/failure.h"
#include "tactic/translate/eliminated_values.h"

namespace clause_nlsat {

GoalCheck::GoalCheck(goal_ref subject, std::span<expr* const> original,
                     Preprocessing& preprocessing, const Job& job)
    : subject_(std::move(subject)),
      original_(original),
      preprocessing_(preprocessing),
      job_(job),
      numerals_(subject_->m(), job.budget) {
    preprocessing.rewrite(subject_, job.settings.options.tuning, job.budget);
    // Solving a nonlinear equation raises the degree of the others, and hides their matrix.
    const bool solves_equations = job.settings.options.engine != nlsat_ext::Engine::eigen;
    begin(preprocessing.eliminate_variables(*subject_, solves_equations, job.budget));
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
    goal& reduced = *copy_.reduced.get();
    if (reduced.proofs_enabled() && !reduced.is_decided()) {
        fail_with_warning("clause-nlsat does not produce proofs");
    }
    IF_VERBOSE(TACTIC_VERBOSITY_LVL, verbose_stream() << "(clause-nlsat :preprocessed)\n");
    decision_.emplace(reduced, numerals_, job_);
}

void GoalCheck::conclude() {
    goal& reduced = *copy_.reduced.get();
    if (model* values = found()) {
        // This is done here, where a timeout gives `unknown`. Later, Z3 would report an error.
        complete(*values);
        confirm_model(*values, original_, preprocessing_, numerals_, job_);
    } else if (!reduced.proofs_enabled()) {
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

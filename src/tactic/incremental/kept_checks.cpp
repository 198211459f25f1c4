#include "tactic/incremental/kept_checks.h"

#include "ast/ast_util.h"
#include "tactic/translate/model_translation.h"

namespace clause_nlsat {

using nlsat_ext::Literal;
using nlsat_ext::Status;

KeptChecks::KeptChecks(ast_manager& manager, Preprocessing& preprocessing, const Job& job)
    : manager_(manager),
      preprocessing_(preprocessing),
      job_(job),
      checked_(manager),
      refinement_(manager, job, nlsat_ext::Solver::Ways::kept),
      translation_(refinement_.translation()) {}

void KeptChecks::ask(const AssertionStack& assertions, std::span<expr* const> assumptions,
                     const model* other_model) {
    is_intact_ = false;
    reader_.catch_up(
        assertions, [&](size_t count) { pop(count); }, [&] { push(); },
        [&](std::span<expr* const> formulas) { read(formulas); });
    assumptions_ = assumptions;
    literals_.clear();
    for (expr* assumption : assumptions) {
        literals_.push_back(literal_for(assumption));
    }
    is_intact_ = true;

    if (other_model != nullptr) {
        Numerals numerals(manager_, job_.budget);
        const model_ref completed = other_model->copy();
        refinement_.start_from(values_in(*completed.get(), translation_, numerals, job_.budget));
    }
    refinement_.ask({literals_});
}

std::optional<Outcome> KeptChecks::advance(nlsat_ext::Ticks ticks) {
    // A step that takes long is unwound, and if it is a refiner's, this way leaves the check. The
    // short rest of a turn must not cause that, nor the turns within a rival's, which never grow.
    ticks = std::max(ticks, job_.settings.options.tuning.first_turn);
    std::optional<nlsat_ext::Answer> answer;
    job_.budget.within(4 * (ticks + job_.spent()), [&] { answer = refinement_.advance(ticks); });
    if (!answer) {
        return refinement_.is_intact() ? std::nullopt : std::optional(Outcome());
    }
    if (answer->status == Status::sat) {
        confirm(std::move(answer->model));
        return Outcome{l_true};
    }
    if (answer->status == Status::unknown) {
        return Outcome{.reason = std::move(answer->reason)};
    }
    Outcome refuted{l_false};
    for (const size_t position : answer->positions_needed_in(literals_)) {
        refuted.core.push_back(assumptions_[position]);
    }
    return refuted;
}

void KeptChecks::push() {
    translation_.push();
    checked_.push();
}

void KeptChecks::pop(size_t count) {
    translation_.pop(count);
    checked_.pop(count);
    const nlsat_ext::ProblemSize size = translation_.problem().size();
    written_.numbers.resize(std::min(written_.numbers.dimension(), size.numerics));
    written_.booleans.resize(std::min(written_.booleans.size(), size.booleans));
}

void KeptChecks::read(std::span<expr* const> formulas) {
    for (expr* formula : formulas) {
        checked_.require(formula);
    }
    translation_.add(*simplified(formulas));
}

Literal KeptChecks::literal_for(expr* assumption) {
    if (const auto known = assumed_literals_.find(assumption); known != assumed_literals_.end()) {
        return known->second;
    }
    checked_.mention(assumption);
    expr_ref_vector conjuncts(manager_);
    if (is_uninterp_const(assumption)) {
        conjuncts.push_back(assumption);
    } else {
        simplified({&assumption, 1})->get_formulas(conjuncts);
    }
    translation_.undo_log().erase_on_pop(assumed_literals_, assumption);
    return assumed_literals_[assumption] = translation_.literal_for(mk_and(conjuncts));
}

goal_ref KeptChecks::simplified(std::span<expr* const> formulas) {
    goal_ref subject = alloc(goal, manager_, false, false, false);
    for (expr* formula : formulas) {
        subject->assert_expr(formula);
    }
    preprocessing_.rewrite(subject, job_.settings.options.tuning, job_.budget);
    return subject;
}

void KeptChecks::confirm(nlsat_ext::Model values) {
    if (checked_.clear_if_it_has_elements()) {
        written_ = {};
    }
    Numerals numerals(manager_, job_.budget);
    const model_ref changes =
        translate_model(values, translation_, numerals, job_.budget, written_);
    const bool is_corrected = refinement_.correct(*changes.get(), numerals);
    if (numerals.has_unknowns()) {
        throw nlsat_ext::GiveUp("incomplete: an approximate model is made from scratch");
    }
    checked_.update(*changes.get());
    written_ = is_corrected ? nlsat_ext::Model() : std::move(values);
    checked_.confirm(assumptions_, preprocessing_, numerals, job_);
}

}  // namespace clause_nlsat

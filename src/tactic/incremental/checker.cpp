#include "tactic/incremental/checker.h"

#include "ast/scoped_proof.h"
#include "nlsat_ext/search/probing.h"
#include "nlsat_ext/support/rounding.h"
#include "tactic/combine/whole_check.h"
#include "tactic/decide/decide_goal.h"
#include "tactic/host/failure.h"
#include "tactic/host/host_limits.h"

namespace clause_nlsat {

using nlsat_ext::Ticks;

namespace {

/// Z3's steps note at their birth whether they make proofs.
Preprocessing steps_without_proofs(ast_manager& manager, const params_ref& parameters) {
    const scoped_no_proof without_proofs(manager);
    return {manager, parameters};
}

}  // namespace

Checker::Checker(ast_manager& manager, const params_ref& parameters)
    : manager_(manager),
      tracks_assertions_(manager.proofs_enabled()),
      preprocessing_(steps_without_proofs(manager, parameters)) {}

void Checker::on_pop(size_t scope_count) {
    if (kept_) {
        kept_->on_pop(scope_count);
    }
}

void Checker::begin_check(const AssertionStack& assertions, std::span<expr* const> assumptions) {
    assertions_ = &assertions;
    assumptions_ = assumptions;
    Settings settings = read_settings(preprocessing_.parameters());
    if (settings != settings_) {
        kept_.reset();
        settings_ = std::move(settings);
    }
    budget_.set_monitor(host_monitor(manager_, settings_.max_memory_bytes, statistics_.counts()));
    profile_.emplace(budget_);
    job_.start = budget_.spent();
    tactic::checkpoint(manager_);
}

std::optional<Outcome> Checker::advance(Ticks ticks) {
    const nlsat_ext::StandardRounding rounding;
    const scoped_no_proof without_proofs(manager_);
    if (!turns_) {
        begin_turns();
    }
    std::optional<Outcome> outcome = turns_->take_or_go_on(ticks, [&](Way way, Ticks turn) {
        turn = std::min(turn, ticks);
        return way == Way::kept ? advance_kept(turn) : advance_from_scratch(turn);
    });
    // The way from scratch gives up by throwing. It has the search too, so then all hope ends.
    if (outcome && outcome->status == l_undef) {
        turns_->dismiss_last();
        outcome.reset();
    }
    return outcome;
}

void Checker::end_check(lbool status) {
    const scoped_no_proof without_proofs(manager_);
    turns_.reset();
    profile_.reset();
    scratch_ticks_ = scratch_ ? job_.spent() : scratch_ticks_;
    if (scratch_ || status == l_undef) {
        scratch_.reset();
        preprocessing_.cleanup();
    }
    if (kept_ && !kept_->is_intact()) {
        kept_.reset();
    }
}

model_ref Checker::copy_of_model() const {
    return scratch_model_ ? model_ref(scratch_model_->copy()) : kept_->copy_of_model();
}

void Checker::collect_statistics(statistics& result) const {
    statistics_.collect(result);
    preprocessing_.collect_statistics(result);
}

void Checker::begin_turns() {
    const bool keeps = !std::exchange(is_first_check_, false) && !tracks_assertions_ &&
                       settings_.options.allows_search() && ask_kept();
    scratch_model_.reset();
    const nlsat_ext::Tuning& tuning = settings_.options.tuning;
    turns_.emplace(budget_, keeps ? first_turn(kept_->problem(), tuning) : tuning.first_turn,
                   nlsat_ext::Growth::doubling);
    if (keeps) {
        turns_->join(Way::kept);
    }
    turns_->join(Way::from_scratch);
}

/// Returns false if the assertions pass a limit, or take much longer to translate than the last
/// check from scratch took in all. Preprocessing may well spare that work.
bool Checker::ask_kept() {
    if (!kept_) {
        kept_ = std::make_unique<KeptChecks>(manager_, preprocessing_, job_);
    }
    const nlsat_ext::Tuning& tuning = settings_.options.tuning;
    const Ticks allowed =
        tuning.first_turn + 2 * scratch_ticks_ +
        tuning.first_turn_per_clause * (assertions_->formulas.size() + assumptions_.size());
    try {
        return budget_.within(
            allowed, [&] { kept_->ask(*assertions_, assumptions_, scratch_model_.get()); });
    } catch (const nlsat_ext::GiveUp&) {
        return false;
    }
}

/// A fault is not passed over like a limit: it ends the check, so that it gets noticed.
std::optional<Outcome> Checker::advance_kept(Ticks ticks) {
    try {
        std::optional<Outcome> outcome = kept_->advance(ticks);
        if (outcome && nlsat_ext::is_internal_error(outcome->reason)) {
            throw nlsat_ext::GiveUp(outcome->reason);
        }
        return outcome;
    } catch (const nlsat_ext::GiveUp& limit) {
        if (nlsat_ext::is_internal_error(limit.what())) {
            kept_.reset();
            throw;
        }
        return Outcome{.reason = limit.what()};
    }
}

void Checker::begin_from_scratch() {
    const expr_ref_vector& asserted = assertions_->formulas;
    const size_t unnamed = tracks_assertions_ ? 0 : asserted.size();
    std::vector<expr*> formulas(asserted.begin(), asserted.end());
    formulas.insert(formulas.end(), assumptions_.begin(), assumptions_.end());
    const goal_ref subject = alloc(goal, manager_, false, true, unnamed < formulas.size());
    for (size_t i = 0; i < formulas.size(); ++i) {
        assert_named(*subject.get(), formulas[i], i < unnamed ? nullptr : formulas[i]);
    }
    Scratch& scratch = scratch_.emplace(Scratch{std::move(formulas), subject});
    scratch.check = make_whole_check({subject, scratch.formulas, preprocessing_, job_});
}

std::optional<Outcome> Checker::advance_from_scratch(Ticks ticks) {
    if (!scratch_) {
        begin_from_scratch();
    }
    if (!scratch_->check->advance(ticks)) {
        return std::nullopt;
    }
    scratch_model_ = scratch_->check->found();
    if (scratch_model_) {
        return Outcome{l_true};
    }
    return Outcome{l_false, names_in(scratch_->subject->dep(0), manager_)};
}

}  // namespace clause_nlsat

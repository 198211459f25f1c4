#include "tactic/incremental/checker.h"

#include "nlsat_ext/search/probing.h"
#include "nlsat_ext/support/rounding.h"
#include "nlsat_ext/support/turns.h"
#include "tactic/host/failure.h"
#include "tactic/host/host_limits.h"

namespace clause_nlsat {

using nlsat_ext::Ticks;

Checker::Checker(ast_manager& manager, const params_ref& parameters)
    : manager_(manager), preprocessing_(manager, parameters) {}

void Checker::on_pop(size_t scope_count) {
    if (kept_) {
        kept_->on_pop(scope_count);
    }
}

Outcome Checker::check(const AssertionStack& assertions, std::span<expr* const> assumptions) {
    const nlsat_ext::StandardRounding rounding;
    Outcome outcome;
    try {
        const std::optional<std::string> reason = reason_for_giving_up([&] {
            begin_check();
            outcome = take_turns(assertions, assumptions);
        });
        outcome.reason = reason.value_or(outcome.reason);
    } catch (const z3_exception& limit) {
        outcome.reason = limit.what();
    }
    scratch_ticks_ = scratch_ ? job_.spent() : scratch_ticks_;
    if (scratch_ || outcome.status == l_undef) {
        scratch_.reset();
        preprocessing_.cleanup();
    }
    if (kept_ && !kept_->is_intact()) {
        kept_.reset();
    }
    return outcome;
}

model_ref Checker::copy_of_model() const {
    return scratch_model_ ? model_ref(scratch_model_->copy()) : kept_->copy_of_model();
}

void Checker::collect_statistics(statistics& result) const {
    statistics_.collect(result);
    preprocessing_.collect_statistics(result);
}

void Checker::begin_check() {
    Settings settings = read_settings(preprocessing_.parameters());
    if (settings != settings_) {
        kept_.reset();
        settings_ = std::move(settings);
    }
    budget_.set_monitor(host_monitor(manager_, settings_.max_memory_bytes, statistics_.counts()));
    job_.start = budget_.spent();
    tactic::checkpoint(manager_);
}

Outcome Checker::take_turns(const AssertionStack& assertions, std::span<expr* const> assumptions) {
    const bool keeps = !std::exchange(is_first_check_, false) &&
                       settings_.options.allows_search() && ask_kept(assertions, assumptions);
    scratch_model_.reset();
    const nlsat_ext::Tuning& tuning = settings_.options.tuning;
    nlsat_ext::Turns<Way> turns(
        budget_, keeps ? first_turn(kept_->problem(), tuning) : nlsat_ext::unlimited_ticks,
        nlsat_ext::Growth::doubling);
    if (keeps) {
        turns.join(Way::kept);
    }
    turns.join(Way::from_scratch);
    while (true) {
        std::optional<Outcome> outcome = turns.take([&](Way way, Ticks ticks) {
            if (way == Way::kept) {
                return advance_kept(ticks);
            }
            if (!scratch_) {
                begin_from_scratch(assertions, assumptions);
            }
            return advance_from_scratch(ticks);
        });
        // The way from scratch gives up by throwing. It has the search too, so then all hope ends.
        if (outcome && outcome->status != l_undef) {
            return std::move(*outcome);
        }
        if (outcome) {
            turns.dismiss_last();
        }
    }
}

/// Returns false if the assertions pass a limit, or take much longer to translate than the last
/// check from scratch took in all. Preprocessing may well spare that work.
bool Checker::ask_kept(const AssertionStack& assertions, std::span<expr* const> assumptions) {
    if (!kept_) {
        kept_ = std::make_unique<KeptChecks>(manager_, preprocessing_, job_);
    }
    const nlsat_ext::Tuning& tuning = settings_.options.tuning;
    const Ticks allowed =
        tuning.first_turn + 2 * scratch_ticks_ +
        tuning.first_turn_per_clause * (assertions.formulas.size() + assumptions.size());
    try {
        return budget_.within(allowed,
                              [&] { kept_->ask(assertions, assumptions, scratch_model_.get()); });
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

void Checker::begin_from_scratch(const AssertionStack& assertions,
                                 std::span<expr* const> assumptions) {
    Scratch& scratch =
        scratch_.emplace(Scratch{{assertions.formulas.begin(), assertions.formulas.end()},
                                 alloc(goal, manager_, false, true, !assumptions.empty())});
    for (expr* formula : assertions.formulas) {
        scratch.subject->assert_expr(formula);
    }
    for (expr* assumption : assumptions) {
        const expr_dependency_ref name(manager_.mk_leaf(assumption), manager_);
        scratch.subject->assert_expr(assumption, nullptr, name);
        scratch.formulas.push_back(assumption);
    }
    scratch.check =
        std::make_unique<GoalCheck>(scratch.subject, scratch.formulas, preprocessing_, job_);
}

std::optional<Outcome> Checker::advance_from_scratch(Ticks ticks) {
    if (!scratch_->check->advance(ticks)) {
        return std::nullopt;
    }
    scratch_model_ = scratch_->check->found();
    if (scratch_model_) {
        return Outcome{l_true};
    }
    ptr_vector<expr> core;
    manager_.linearize(scratch_->subject->dep(0), core);
    return Outcome{l_false, {core.begin(), core.end()}};
}

}  // namespace clause_nlsat

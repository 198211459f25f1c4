#include "tactic/incremental/race.h"

#include <unordered_set>

#include "ast/scoped_proof.h"
#include "nlsat_ext/support/rounding.h"
#include "tactic/combine/theory_lemma.h"
#include "tactic/evaluate/evaluator.h"
#include "tactic/host/failure.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Ticks;

/// Ends the rival's check from within, with our answer or at a limit.
struct Overtaken {
    Outcome ours;
};

/// Under a logic that lacks a theory, Z3 takes its sorts and operators for uninterpreted ones.
bool ignores_a_theory(const model& values) {
    for (unsigned i = 0; i < values.get_num_uninterpreted_sorts(); ++i) {
        if (!values.get_manager().is_uninterp(values.get_uninterpreted_sort(i))) {
            return true;
        }
    }
    return false;
}

}  // namespace

Race::Race(ast_manager& manager, const params_ref& parameters, bool has_rival)
    : manager_(manager),
      parameters_(parameters),
      has_rival_(has_rival),
      checker_(manager, parameters),
      refutation_(manager) {}

void Race::update(const params_ref& parameters) {
    parameters_.append(parameters);
    checker_.update(parameters);
    if (rival_) {
        rival_->update(parameters);
    }
}

void Race::on_pop(size_t scope_count) {
    checker_.on_pop(scope_count);
    if (rival_) {
        rival_->on_pop(scope_count);
    }
}

Outcome Race::check(const AssertionStack& assertions, std::span<expr* const> assumptions,
                    const Traits& traits) {
    traits_ = traits;
    Outcome outcome;
    try {
        outcome = take_turns(assertions, assumptions);
    } catch (const z3_exception& limit) {
        is_rivals_result_ = false;
        outcome.reason = limit.what();
    }
    checker_.end_check(outcome.status);
    ++check_count_;
    status_ = outcome.status;
    if (rival_ && !rival_->is_intact()) {
        rival_.reset();
        is_rivals_result_ = false;
    }
    if (status_ == l_false && manager_.proofs_enabled()) {
        prove(outcome, assumptions);
    }
    return outcome;
}

model_ref Race::copy_of_model() {
    if (is_rivals_result_) {
        return rivals_model_ ? rivals_model_->copy() : nullptr;
    }
    return status_ == l_true ? checker_.copy_of_model() : nullptr;
}

void Race::get_labels(svector<symbol>& labels) {
    if (is_rivals_result_) {
        rival_->get_labels(labels);
    }
}

void Race::collect_statistics(statistics& result) const {
    checker_.collect_statistics(result);
    if (rival_) {
        rival_->collect_statistics(result);
    }
}

Outcome Race::take_turns(const AssertionStack& assertions, std::span<expr* const> assumptions) {
    const bool is_rival_first = std::exchange(is_rivals_result_, false) && status_ != l_undef;
    our_reason_.reset();
    our_ticks_ = 0;
    rivals_ticks_ = 0;
    rivals_model_.reset();
    refutation_.reset();
    checker_.begin_check(assertions, assumptions);
    const nlsat_ext::Options& options = checker_.job().settings.options;
    const Ticks first_turn = options.tuning.first_turn_before_z3;
    const auto go_on_until = [&](Ticks end) {
        std::optional<Outcome> ours;
        while (!ours && !our_reason_ && our_ticks_ < end) {
            ours = our_turn(end - our_ticks_);
        }
        return ours;
    };

    std::optional<Outcome> rivals;
    if (has_rival_) {
        // Whoever chooses an engine wants to see it at work.
        const Ticks lead = options.engine != nlsat_ext::Engine::automatic
                               ? nlsat_ext::unlimited_ticks
                               : (is_rival_first ? 0 : first_turn);
        if (std::optional<Outcome> ours = go_on_until(lead)) {
            return std::move(*ours);
        }
        try {
            rivals = rivals_turns(assertions, assumptions, is_rival_first ? first_turn : 0);
        } catch (Overtaken& overtaken) {
            return std::move(overtaken.ours);
        }
    }
    if (!rivals || rivals->status == l_undef) {
        if (std::optional<Outcome> ours = go_on_until(nlsat_ext::unlimited_ticks)) {
            return std::move(*ours);
        }
    }
    // Tools read Z3's reasons, and its candidate models.
    is_rivals_result_ = rivals.has_value();
    checker_.job().statistics.solved_by_z3 += rivals && rivals->status != l_undef ? 1 : 0;
    return rivals.value_or(Outcome{.reason = our_reason_.value_or("")});
}

/// Returns nothing unless it has an answer.
std::optional<Outcome> Race::our_turn(Ticks ticks) {
    nlsat_ext::Budget& budget = checker_.job().budget;
    const Ticks start = budget.spent();
    std::optional<Outcome> outcome;
    our_reason_ = reason_for_giving_up([&] { outcome = checker_.advance(ticks); });
    our_ticks_ += std::max<Ticks>(budget.spent() - start, 16);
    if (our_reason_ && has_rival_ && nlsat_ext::is_internal_error(*our_reason_)) {
        // The rival's answer must not hide a fault.
        warning_msg("%s", our_reason_->c_str());
    }
    return outcome;
}

/// Takes our turns from within the rival's search. It has no say if it fails, or its model does.
std::optional<Outcome> Race::rivals_turns(const AssertionStack& assertions,
                                          std::span<expr* const> assumptions, Ticks head_start) {
    if (!rival_) {
        rival_ = std::make_unique<Rival>(manager_, parameters_);
        if (check_count_ > 0) {
            rival_->skip_first_check();
        }
    }
    Outcome outcome;
    try {
        outcome = rival_->check(assertions, assumptions,
                                [&](uint64_t units) { keep_up_with_rival(units, head_start); });
        rivals_model_ = outcome.status == l_false ? nullptr : rival_->found();
    } catch (const z3_exception&) {
        rival_.reset();
        checker_.job().budget.poll();
        return std::nullopt;
    }
    checker_.job().budget.poll();
    if (outcome.status == l_true && (!rivals_model_ || ignores_a_theory(*rivals_model_) ||
                                     !is_credible(*rivals_model_.get(), assertions, assumptions))) {
        return std::nullopt;
    }
    // Z3 holds a function such as `acos` to its range even outside its domain, where we do not.
    if (outcome.status == l_false && traits_.has_partial_functions) {
        return std::nullopt;
    }
    return outcome;
}

/// Throws `Overtaken` once the check is over.
void Race::keep_up_with_rival(uint64_t units, Ticks head_start) {
    const nlsat_ext::Tuning& tuning = checker_.job().settings.options.tuning;
    rivals_ticks_ += units * tuning.ticks_per_rival_unit;
    try {
        // That counts for `rlimit`, and heeds the other limits.
        manager_.limit().inc(std::min<uint64_t>(units, UINT_MAX));
        checker_.job().budget.poll();
        while (!our_reason_ && our_ticks_ + head_start + tuning.first_turn < rivals_ticks_) {
            if (std::optional<Outcome> ours = our_turn(rivals_ticks_ - our_ticks_)) {
                throw Overtaken{std::move(*ours)};
            }
        }
    } catch (const z3_exception& limit) {
        throw Overtaken{{.reason = limit.what()}};
    }
}

/// What our evaluator cannot tell, such as the truth of a quantified formula, is left to Z3. But
/// not beside an elementary function, to which Z3's models may give any value.
bool Race::is_credible(model& values, const AssertionStack& assertions,
                       std::span<expr* const> assumptions) {
    const nlsat_ext::StandardRounding rounding;
    const scoped_no_proof without_proofs(manager_);
    Numerals numerals(manager_, checker_.job().budget);
    Evaluator evaluator(values, numerals, checker_.job().budget);
    const bool trusts_z3 = !traits_.has_elementary_functions;
    const auto passes = [&](expr* formula) {
        const Value& value = evaluator.value_of(formula);
        return trusts_z3 ? !has_truth(value, false) : has_truth(value, true);
    };
    bool all_pass = trusts_z3;
    reason_for_giving_up([&] {
        all_pass = std::ranges::all_of(assertions.between(0, assertions.formulas.size()), passes) &&
                   std::ranges::all_of(assumptions, passes);
    });
    return all_pass;
}

/// Leaves only the assumptions in the core.
void Race::prove(Outcome& refuted, std::span<expr* const> assumptions) {
    if (is_rivals_result_) {
        refutation_ = rival_->refutation();
        return;
    }
    proof_ref_vector premises(manager_);
    for (expr* formula : refuted.core) {
        premises.push_back(manager_.mk_asserted(formula));
    }
    refutation_ = refutation_from({premises.data(), premises.size()}, manager_);
    const std::unordered_set<expr*> assumed(assumptions.begin(), assumptions.end());
    std::erase_if(refuted.core, [&](expr* formula) { return !assumed.contains(formula); });
}

}  // namespace clause_nlsat

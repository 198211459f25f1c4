#include "tactic/combine/combined_check.h"

#include "nlsat_ext/support/turns.h"
#include "tactic/combine/core_led_check.h"
#include "tactic/combine/multiplier_check.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/traits.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Ticks;

class CombinedCheck : public Check {
public:
    explicit CombinedCheck(const Task& task)
        : task_(task),
          tuning_(task.job.settings.options.tuning),
          first_turn_(tuning_.first_core_turn +
                      tuning_.first_core_turn_per_term * task.subject->num_exprs()),
          turns_(task.job.budget, first_turn_, nlsat_ext::Growth::doubling) {
        task.preprocessing.rewrite(task.subject, tuning_, task.job.budget);
        expr_ref_vector formulas(task.subject->m());
        task.subject->get_formulas(formulas);
        const Traits traits = TraitScan(formulas.m()).add(as_span(formulas));
        turns_.join({Leader::engine});
        if (traits.has_work_for_smt_core &&
            task.job.settings.options.engine == nlsat_ext::Engine::automatic) {
            if (std::ranges::any_of(formulas,
                                    [](expr* formula) { return has_quantifiers(formula); })) {
                turns_.join({Leader::multipliers});
            }
            turns_.join({Leader::core});
        }
    }

    bool advance(Ticks ticks) override {
        bool is_decided = false;
        try {
            is_decided = turns_.take_or_go_on(ticks, [&](Side& side, Ticks turn) {
                return take_turn(side, std::min(turn, ticks));
            });
        } catch (const nlsat_ext::GiveUp& limit) {
            dismiss(limit);
        }
        return is_decided;
    }

    model* found() const override { return found_; }

private:
    enum class Leader { engine, multipliers, core };
    struct Side {
        Leader leader;
        std::unique_ptr<Check> check{};
    };

    bool take_turn(Side& side, Ticks ticks) {
        if (!engines_reason_.empty()) {
            // Nothing else would end the search for instances.
            if (turns_.spent_by_last() > tuning_.max_core_ticks) {
                throw nlsat_ext::GiveUp(engines_reason_);
            }
            ticks = std::min(ticks, first_turn_);
        }
        bool is_decided = false;
        // A refiner cannot be paused. If one takes long, the side starts again with more time.
        const Ticks allowed = 4 * (ticks + first_turn_ + task_.job.spent());
        if (!task_.job.budget.within(allowed, [&] { is_decided = go_on(side, ticks); })) {
            side.check.reset();
        }
        found_ = is_decided ? side.check->found() : nullptr;
        return is_decided;
    }

    bool go_on(Side& side, Ticks ticks) {
        if (!side.check && side.leader == Leader::engine) {
            side.check = std::make_unique<GoalCheck>(task_);
        } else if (!side.check && side.leader == Leader::multipliers) {
            side.check = make_multiplier_check(task_);
        } else if (!side.check) {
            side.check = std::make_unique<CoreLedCheck>(task_);
        }
        return side.check->advance(ticks);
    }

    /// A limit or a fault ends the whole check. The user is told what the engine could not read.
    void dismiss(const nlsat_ext::GiveUp& limit) {
        const std::string reason = limit.what();
        const bool is_engine = turns_.last_taker().leader == Leader::engine;
        if (is_engine ? !nlsat_ext::is_incompleteness(reason)
                      : nlsat_ext::is_internal_error(reason)) {
            throw limit;
        }
        engines_reason_ = is_engine ? reason : engines_reason_;
        turns_.dismiss_last();
        if (turns_.size() == 0) {
            throw nlsat_ext::GiveUp(engines_reason_);
        }
    }

    Task task_;
    const nlsat_ext::Tuning& tuning_;
    Ticks first_turn_;
    nlsat_ext::Turns<Side> turns_;
    /// Empty until the engine has given up.
    std::string engines_reason_;
    model* found_ = nullptr;
};

}  // namespace

std::unique_ptr<Check> make_combined_check(const Task& task) {
    return std::make_unique<CombinedCheck>(task);
}

}  // namespace clause_nlsat

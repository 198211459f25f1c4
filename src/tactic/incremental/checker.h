#pragma once

#include <memory>

#include "nlsat_ext/support/turns.h"
#include "tactic/decide/check.h"
#include "tactic/host/tactic_statistics.h"
#include "tactic/host/verbose_profile.h"
#include "tactic/incremental/kept_checks.h"

namespace clause_nlsat {

/// Our side of the checks of one solver.
///
/// The first is made from scratch, as the tactic would make it. From the second on `KeptChecks`
/// goes first, and takes turns with a check from scratch if it needs long. So a check that is close
/// to the last one is fast, and one that needs preprocessing or another engine is still answered.
class Checker {
public:
    Checker(ast_manager& manager, const params_ref& parameters);

    /// Before the first check: this one spends the other's budget. Neither may work after the other
    /// has been destroyed.
    void share_budget_of(const Checker& other) { budget_ = other.budget_; }

    void update(const params_ref& parameters) { preprocessing_.update(parameters); }
    /// Notes that only so many scopes are left.
    void on_pop(size_t scope_count);

    /// It does no work yet. The formulas must not change before `end_check`.
    void begin_check(const AssertionStack& assertions, std::span<expr* const> assumptions);
    /// Returns nothing if it needs another turn, and throws `nlsat_ext::GiveUp` for `unknown`.
    std::optional<Outcome> advance(nlsat_ext::Ticks ticks);
    void end_check(lbool status);

    /// After `sat`, and until the next check. It is the caller's own.
    model_ref copy_of_model() const;
    const Job& job() const { return job_; }
    void collect_statistics(statistics& result) const;

private:
    enum class Way { kept, from_scratch };
    /// The assumptions come last among the formulas.
    struct Scratch {
        std::vector<expr*> formulas;
        goal_ref subject;
        std::unique_ptr<Check> check{};
    };

    void begin_turns();
    bool ask_kept();
    std::optional<Outcome> advance_kept(nlsat_ext::Ticks ticks);
    void begin_from_scratch();
    std::optional<Outcome> advance_from_scratch(nlsat_ext::Ticks ticks);

    ast_manager& manager_;
    /// A proof needs to know which assertions were used, so then each check starts afresh.
    bool tracks_assertions_;
    Preprocessing preprocessing_;
    TacticStatistics statistics_;
    Settings settings_;
    nlsat_ext::Budget budget_;
    /// Of the check in progress.
    std::optional<VerboseProfile> profile_;
    Job job_{settings_, budget_, statistics_.counts()};
    bool is_first_check_ = true;
    std::unique_ptr<KeptChecks> kept_;
    /// Of the last check that went that way too.
    nlsat_ext::Ticks scratch_ticks_ = 0;
    /// The last model that was found from scratch, until `kept_` has seen it.
    model_ref scratch_model_;

    // These belong to the check in progress.
    const AssertionStack* assertions_ = nullptr;
    std::span<expr* const> assumptions_;
    std::optional<nlsat_ext::Turns<Way>> turns_;
    std::optional<Scratch> scratch_;
};

}  // namespace clause_nlsat

#pragma once

#include <memory>

#include "tactic/decide/goal_check.h"
#include "tactic/host/tactic_statistics.h"
#include "tactic/incremental/kept_checks.h"

namespace clause_nlsat {

/// Answers the checks of one solver.
///
/// The first is a `GoalCheck`, as the tactic would make it. From the second on `KeptChecks` goes
/// first, and takes turns with a `GoalCheck` if it needs long. So a check that is close to the last
/// one is fast, and one that needs preprocessing or another engine is still answered.
class Checker {
public:
    Checker(ast_manager& manager, const params_ref& parameters);

    void update(const params_ref& parameters) { preprocessing_.update(parameters); }
    /// Notes that only so many scopes are left.
    void on_pop(size_t scope_count);
    Outcome check(const AssertionStack& assertions, std::span<expr* const> assumptions);
    /// After `sat`, and until the next check. It is the caller's own.
    model_ref copy_of_model() const;

    void collect_statistics(statistics& result) const;

private:
    enum class Way { kept, from_scratch };
    /// The assumptions come last among the formulas.
    struct Scratch {
        std::vector<expr*> formulas;
        goal_ref subject;
        std::unique_ptr<GoalCheck> check{};
    };

    void begin_check();
    Outcome take_turns(const AssertionStack& assertions, std::span<expr* const> assumptions);
    bool ask_kept(const AssertionStack& assertions, std::span<expr* const> assumptions);
    std::optional<Outcome> advance_kept(nlsat_ext::Ticks ticks);
    void begin_from_scratch(const AssertionStack& assertions, std::span<expr* const> assumptions);
    std::optional<Outcome> advance_from_scratch(nlsat_ext::Ticks ticks);

    ast_manager& manager_;
    Preprocessing preprocessing_;
    TacticStatistics statistics_;
    Settings settings_;
    nlsat_ext::Budget budget_;
    Job job_{settings_, budget_, statistics_.counts()};
    bool is_first_check_ = true;
    std::unique_ptr<KeptChecks> kept_;
    /// Of the check in progress.
    std::optional<Scratch> scratch_;
    /// Of the last check that went that way too.
    nlsat_ext::Ticks scratch_ticks_ = 0;
    /// The last model that was found from scratch, until `kept_` has seen it.
    model_ref scratch_model_;
};

}  // namespace clause_nlsat

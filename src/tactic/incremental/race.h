#pragma once

#include <memory>

#include "tactic/incremental/checker.h"
#include "tactic/incremental/rival.h"
#include "tactic/terms/traits.h"

namespace clause_nlsat {

/// Answers the checks of one solver, by our `Checker` and, under `as_default`, by a `Rival` in
/// turns.
///
/// The side that won the last check goes first. Then each gets as many ticks as the other.
class Race {
public:
    Race(ast_manager& manager, const params_ref& parameters, bool has_rival);

    void update(const params_ref& parameters);
    /// Notes that only so many scopes are left.
    void on_pop(size_t scope_count);
    /// The traits are those of both. They matter only beside a rival.
    Outcome check(const AssertionStack& assertions, std::span<expr* const> assumptions,
                  const Traits& traits);

    // Until the next check.
    /// The caller's own. After `unknown` it is null, or the rival's candidate.
    model_ref copy_of_model();
    /// After `unsat` in proof mode.
    proof* refutation() const { return refutation_; }
    void get_labels(svector<symbol>& labels);
    void collect_statistics(statistics& result) const;

private:
    Outcome take_turns(const AssertionStack& assertions, std::span<expr* const> assumptions);
    std::optional<Outcome> our_turn(nlsat_ext::Ticks ticks);
    std::optional<Outcome> rivals_turns(const AssertionStack& assertions,
                                        std::span<expr* const> assumptions,
                                        nlsat_ext::Ticks head_start);
    void keep_up_with_rival(uint64_t units, nlsat_ext::Ticks head_start);
    bool is_credible(model& values, const AssertionStack& assertions,
                     std::span<expr* const> assumptions);
    void prove(Outcome& refuted, std::span<expr* const> assumptions);

    ast_manager& manager_;
    params_ref parameters_;
    bool has_rival_;
    Checker checker_;
    /// Made when its first turn comes.
    std::unique_ptr<Rival> rival_;
    size_t check_count_ = 0;

    // Of the check in progress, and then of the last.
    Traits traits_;
    /// Why our side has left it.
    std::optional<std::string> our_reason_;
    nlsat_ext::Ticks our_ticks_ = 0;
    nlsat_ext::Ticks rivals_ticks_ = 0;
    lbool status_ = l_undef;
    bool is_rivals_result_ = false;
    model_ref rivals_model_;
    proof_ref refutation_;
};

}  // namespace clause_nlsat

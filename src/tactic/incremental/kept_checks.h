#pragma once

#include <optional>
#include <span>
#include <unordered_map>

#include "tactic/decide/refinement.h"
#include "tactic/incremental/assertion_stack.h"
#include "tactic/incremental/checked_model.h"
#include "tactic/incremental/outcome.h"

namespace clause_nlsat {

/// The way to answer a check that builds on the earlier ones. Each assertion is simplified and
/// translated once, no variable is eliminated, and one search and one model last throughout.
class KeptChecks {
public:
    /// The job's `start` is read anew in each check.
    KeptChecks(ast_manager& manager, Preprocessing& preprocessing, const Job& job);

    /// Notes that only so many scopes are left. The last model stays until the next `ask`.
    void on_pop(size_t scope_count) { reader_.on_pop(scope_count); }
    /// Catches up with the assertions, and begins a check. A model that another way has found is
    /// the best place to start from. The assumptions must outlive the check.
    void ask(const AssertionStack& assertions, std::span<expr* const> assumptions,
             const model* other_model);
    /// Returns nothing if it needs another turn. A `sat` has passed the final check.
    std::optional<Outcome> advance(nlsat_ext::Ticks ticks);

    /// After `sat`.
    model_ref copy_of_model() const { return checked_.copy(); }
    const nlsat_ext::Problem& problem() { return translation_.problem(); }
    /// False after an exception that has left it unfit for another check.
    bool is_intact() const { return is_intact_ && refinement_.is_intact(); }

private:
    void push();
    void pop(size_t count);
    void read(std::span<expr* const> formulas);
    nlsat_ext::Literal literal_for(expr* assumption);
    goal_ref simplified(std::span<expr* const> formulas);
    void confirm(nlsat_ext::Model values);

    ast_manager& manager_;
    Preprocessing& preprocessing_;
    const Job& job_;
    /// It keeps the user's formulas alive, and so comes before all that refers to them.
    CheckedModel checked_;
    Refinement refinement_;
    Translation& translation_;
    bool is_intact_ = true;
    StackReader reader_;

    std::unordered_map<expr*, nlsat_ext::Literal> assumed_literals_;
    std::span<expr* const> assumptions_;
    std::vector<nlsat_ext::Literal> literals_;
    /// The engine's values, as far as `checked_` has them.
    nlsat_ext::Model written_;
};

}  // namespace clause_nlsat

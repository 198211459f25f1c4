#pragma once

#include <functional>

#include "solver/solver.h"
#include "tactic/incremental/assertion_stack.h"
#include "tactic/incremental/outcome.h"

namespace clause_nlsat {

/// Z3's own solver, as the user would have had it without `as_default`.
///
/// It has a manager of its own, with a copy of the assertions. So we can work on ours from within
/// its search, which then never has to stop or to start over.
class Rival {
public:
    Rival(ast_manager& host, const params_ref& parameters);

    void update(const params_ref& parameters);
    /// Notes that only so many scopes are left.
    void on_pop(size_t scope_count) { reader_.on_pop(scope_count); }
    /// As after an earlier check, Z3 then uses its incremental solver.
    void skip_first_check();

    /// Calls `observe` as `call_observed` does.
    Outcome check(const AssertionStack& assertions, std::span<expr* const> assumptions,
                  const std::function<void(uint64_t units)>& observe);
    /// False after an exception that may have cost it an assertion.
    bool is_intact() const { return is_intact_; }

    // Of the last check, in the host's terms. After `unknown` a model is only a candidate.
    model_ref found();
    proof_ref refutation();
    void get_labels(svector<symbol>& labels) { solver_->get_labels(labels); }
    void collect_statistics(statistics& result) const { solver_->collect_statistics(result); }

private:
    void catch_up(const AssertionStack& assertions, ast_translation& inward);

    ast_manager& host_;
    ast_manager manager_;
    ref<solver> solver_;
    bool is_intact_ = true;
    StackReader reader_;
};

/// The parameters by which the patched Z3 says which solver the user has.
inline constexpr const char* logic_parameter = "clause_nlsat_logic";
inline constexpr const char* is_simple_parameter = "clause_nlsat_is_simple";

}  // namespace clause_nlsat

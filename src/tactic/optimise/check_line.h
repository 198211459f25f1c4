#pragma once

#include "tactic/incremental/checker.h"

namespace clause_nlsat {

/// Checks of some assertions, one at a time, each with one more that holds for it alone.
class CheckLine {
public:
    CheckLine(ast_manager& manager, const params_ref& parameters)
        : assertions_{expr_ref_vector(manager)}, checker_(manager, parameters) {}

    Checker& checker() { return checker_; }
    /// Those that hold for all checks.
    std::span<expr* const> assertions() const;

    /// Both abandon the check in progress. The assumptions must outlive the new one.
    void add(expr* formula);
    void begin_check(expr* formula, std::span<expr* const> assumptions = {});
    /// Returns nothing if it needs another turn. A limit of ours or a fault gives `unknown`.
    std::optional<Outcome> advance(nlsat_ext::Ticks ticks);

private:
    void abandon_check();

    AssertionStack assertions_;
    Checker checker_;
    bool is_checking_ = false;
};

}  // namespace clause_nlsat

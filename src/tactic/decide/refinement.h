#pragma once

#include <memory>
#include <vector>

#include "nlsat_ext/schedule/solver.h"
#include "nlsat_ext/trace/audit.h"
#include "tactic/backend/backend.h"
#include "tactic/decide/elementary_check.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The loop around the engine: it solves the translated problem, and shows each model to the
/// refiners, until all accept one or there is none.
class Refinement : public nlsat_ext::Procedure {
public:
    /// The job outlives it.
    Refinement(ast_manager& manager, const Job& job,
               nlsat_ext::Solver::Ways ways = nlsat_ext::Solver::Ways::all);

    /// It may change between checks.
    Translation& translation() { return translation_; }
    /// See `nlsat_ext::Solver`.
    void start_from(nlsat_ext::Model values) { solver_.start_from(std::move(values)); }
    void ask(nlsat_ext::Question question = {});
    std::optional<nlsat_ext::Answer> advance(nlsat_ext::Ticks ticks) override;
    /// See `ElementaryCheck`.
    bool correct(model& values, Numerals& numerals) const {
        return elementary_->correct(values, numerals);
    }

    /// False once an exception has left the translation half changed.
    bool is_intact() const { return is_intact_; }

private:
    void ask_solver();
    std::optional<nlsat_ext::Answer> take_step(nlsat_ext::Ticks ticks);
    std::optional<nlsat_ext::Answer> solve(nlsat_ext::Ticks ticks);
    std::optional<nlsat_ext::Answer> prune(nlsat_ext::Ticks ticks);
    bool drops_a_wish(const nlsat_ext::Question& needed);
    bool accept_or_refine(nlsat_ext::Model& model);

    const Job& job_;
    std::optional<nlsat_ext::Audit> audit_;
    Z3Backend backend_;
    nlsat_ext::Context context_;
    Translation translation_;
    nlsat_ext::Question question_;
    std::vector<std::unique_ptr<Refiner>> refiners_;
    /// The last of those. It alone takes turns with the solver, and has values for the model.
    ElementaryCheck* elementary_;
    nlsat_ext::Solver solver_;

    /// A model had best apply each function within its domain, so the solver assumes that until it
    /// proves impossible.
    std::vector<nlsat_ext::Literal> wishes_;
    /// Empty until a refiner has begun what need not end.
    std::string reason_to_stop_;
    bool is_intact_ = true;
};

}  // namespace clause_nlsat

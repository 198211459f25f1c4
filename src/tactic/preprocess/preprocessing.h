#pragma once

#include <array>
#include <optional>

#include "ast/converters/generic_model_converter.h"
#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/tuning.h"
#include "tactic/tactic.h"

namespace clause_nlsat {

/// A goal with fewer variables.
struct ReducedGoal {
    goal_ref reduced;
    /// What each step has eliminated, from the first.
    std::vector<generic_model_converter_ref> eliminations;
};

/// A copy without the model converter. Steps record their definitions in it even if the user wants
/// no model, since every model is checked.
goal_ref working_copy(const goal& source);

/// Z3's generic tactics, as far as we use them.
class Preprocessing {
public:
    Preprocessing(ast_manager& manager, const params_ref& parameters);

    const params_ref& parameters() const { return parameters_; }
    void update(const params_ref& parameters);
    /// These pass a tactic's calls on to each step.
    void describe_parameters(param_descrs& descriptions);
    void cleanup();
    void reset_statistics();
    void collect_statistics(statistics& result) const;

    /// Simplifies each formula by itself.
    void simplify(const goal_ref& subject, const nlsat_ext::Tuning& tuning,
                  nlsat_ext::Budget& budget);
    /// Also propagates values between the formulas, which keeps the models. However small the goal,
    /// that takes time for every term of the manager.
    void rewrite(const goal_ref& subject, const nlsat_ext::Tuning& tuning,
                 nlsat_ext::Budget& budget);
    /// Works on a copy of a rewritten goal.
    ReducedGoal eliminate_variables(const goal& source, bool solves_equations,
                                    nlsat_ext::Budget& budget);

private:
    std::array<tactic*, 4> steps() const {
        return {simplify_.get(), propagate_values_.get(), solve_equations_.get(),
                drop_unconstrained_.get()};
    }
    goal_ref with_equations_solved(const goal_ref& source, nlsat_ext::Budget& budget);
    bool try_to_solve_equations(const goal_ref& subject, bool only_linear,
                                nlsat_ext::Budget& budget);

    /// The user's. Some are overridden for a goal that they would be slow on.
    params_ref parameters_;
    /// What the steps were last told: whether to flatten, and the longest `distinct` to expand.
    std::optional<std::pair<bool, uint64_t>> shape_;
    tactic_ref simplify_;
    tactic_ref propagate_values_;
    tactic_ref solve_equations_;
    tactic_ref drop_unconstrained_;
};

}  // namespace clause_nlsat

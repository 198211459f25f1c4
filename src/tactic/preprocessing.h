#pragma once

#include <array>

#include "nlsat_ext/support/budget.h"
#include "tactic/tactic.h"

namespace clause_nlsat {

/// Z3's generic tactics, as far as we use them.
class Preprocessing {
public:
    Preprocessing(ast_manager& manager, const params_ref& parameters);

    const params_ref& parameters() const { return parameters_; }
    void update(const params_ref& parameters);
    /// For statistics and the like.
    std::array<tactic*, 4> steps() const {
        return {simplify_.get(), propagate_values_.get(), solve_equations_.get(),
                drop_unconstrained_.get()};
    }

    /// Simplifies the goal, and keeps its models.
    void rewrite(const goal_ref& target, nlsat_ext::Budget& budget);
    /// A copy of a rewritten goal with fewer variables, and a model converter for just those.
    goal_ref eliminate_variables(const goal& source, nlsat_ext::Budget& budget);

private:
    bool try_to_solve_equations(const goal_ref& target, nlsat_ext::Budget& budget);

    /// The user's. Two of them are overridden for a goal that they would be slow on.
    params_ref parameters_;
    bool flattens_ = true;
    tactic_ref simplify_;
    tactic_ref propagate_values_;
    tactic_ref solve_equations_;
    tactic_ref drop_unconstrained_;
};

}  // namespace clause_nlsat

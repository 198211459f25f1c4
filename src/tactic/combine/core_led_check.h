#pragma once

#include <memory>
#include <optional>

#include "tactic/decide/goal_check.h"
#include "tactic/smt_core/abstraction.h"
#include "tactic/smt_core/smt_core.h"

namespace clause_nlsat {

/// The check in which Z3's SMT core leads, with products masked.
///
/// Each time that the core is content, its true literals are a *proposal*, which the engine gets
/// with the masks off. If the engine refutes it, the core gets that as a lemma. Otherwise each side
/// has a model that may be one of the goal, and else the core may instantiate more.
class CoreLedCheck : public Check {
public:
    /// The goal is simplified.
    explicit CoreLedCheck(const Task& task);

    bool advance(nlsat_ext::Ticks ticks) override;
    model* found() const override { return found_.get(); }

private:
    struct Proposal {
        /// As the core has them, and without masks. Each of the latter depends on the former.
        expr_ref_vector literals;
        expr_ref_vector unmasked;
        goal_ref subject;
        std::unique_ptr<GoalCheck> check{};
    };

    bool consult_core(nlsat_ext::Ticks ticks);
    lbool check_core();
    void propose();
    bool consult_engine(nlsat_ext::Ticks ticks);
    bool guess(model_ref values);
    void allow_more_instances();

    Task task_;
    ast_manager& manager_;
    Abstraction abstraction_;
    /// The masked formulas without a dependency, and the lemmas.
    expr_ref_vector required_;
    /// The others, and their positions in the goal.
    expr_ref_vector assumed_;
    std::vector<unsigned> assumed_positions_;

    /// Made again after a check that took too long.
    std::optional<SmtCore> core_;
    size_t required_of_core_ = 0;
    bool core_has_model_ = false;
    unsigned instance_rounds_ = 0;
    nlsat_ext::Ticks spent_ = 0;

    /// The audit, and the choice of an engine, are for the user's own problem.
    Settings settings_;
    nlsat_ext::Statistics unreported_;
    std::optional<Proposal> proposal_;
    model_ref found_;
};

}  // namespace clause_nlsat

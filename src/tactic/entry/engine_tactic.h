#pragma once

#include "tactic/host/parameters.h"
#include "tactic/host/tactic_statistics.h"
#include "tactic/preprocess/preprocessing.h"

namespace clause_nlsat {

/// What our tactics have in common: parameters, limits, statistics, and Z3's generic steps.
class EngineTactic : public tactic {
public:
    EngineTactic(ast_manager& manager, const params_ref& parameters)
        : manager_(manager), preprocessing_(manager, parameters) {}

    void user_propagate_initialize_value(expr*, expr*) override {}
    tactic* translate(ast_manager& manager) override;
    void updt_params(const params_ref& parameters) override { preprocessing_.update(parameters); }
    void collect_param_descrs(param_descrs& descriptions) override;
    void cleanup() override { preprocessing_.cleanup(); }
    void reset_statistics() override;
    void collect_statistics(statistics& result) const override;
    void operator()(const goal_ref& subject, goal_ref_buffer& result) override;

protected:
    Preprocessing& preprocessing() { return preprocessing_; }
    nlsat_ext::Statistics& counts() { return statistics_.counts(); }

private:
    virtual EngineTactic* another(ast_manager& manager, const params_ref& parameters) const = 0;
    /// `original` is a copy of the subject as it was given. If this throws `nlsat_ext::GiveUp`, the
    /// subject has the models that it had.
    virtual void work_on(const goal_ref& subject, const goal& original, const Settings& settings,
                         nlsat_ext::Budget& budget) = 0;
    virtual void give_up(goal& subject, const std::string& reason) {
        subject.set_reason_unknown(reason);
    }

    ast_manager& manager_;
    Preprocessing preprocessing_;
    TacticStatistics statistics_;
};

}  // namespace clause_nlsat

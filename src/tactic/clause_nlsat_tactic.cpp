#include "tactic/clause_nlsat_tactic.h"

#include "tactic/decide_goal.h"
#include "tactic/engine_tactic.h"
#include "tactic/failure.h"

namespace clause_nlsat {
namespace {

/// The values of eliminated variables are computed here, where a timeout gives `unknown`. Later, Z3
/// would report it as an error.
void adopt_answer(goal& decided, goal& target) {
    model_ref values;
    if (decided.is_decided_sat()) {
        model_converter2model(target.m(), decided.mc(), values);
        tactic::checkpoint(target.m());
    }
    decided.set(target.mc());
    decided.copy_to(target);
    target.add(model2model_converter(values.get()));
}

class ClauseNlsatTactic : public EngineTactic {
public:
    using EngineTactic::EngineTactic;

    const char* name() const override { return "clause-nlsat"; }

private:
    EngineTactic* another(ast_manager& manager, const params_ref& parameters) const override {
        return alloc(ClauseNlsatTactic, manager, parameters);
    }

    void work_on(const goal_ref& target, const Settings& settings,
                 nlsat_ext::Budget& budget) override {
        preprocessing().rewrite(target, budget);
        // Variables are eliminated in a copy. Z3 would make a false model for an undecided goal out
        // of their definitions.
        const goal_ref reduced = preprocessing().eliminate_variables(*target, budget);
        if (reduced->proofs_enabled() && !reduced->is_decided()) {
            fail_with_warning("clause-nlsat does not produce proofs");
        }
        IF_VERBOSE(TACTIC_VERBOSITY_LVL, verbose_stream() << "(clause-nlsat :preprocessed)\n");
        decide_goal(*reduced.get(), settings, budget, counts());
        if (reduced->is_decided_unsat() && !reduced->proofs_enabled()) {
            shrink_core(*reduced.get(), *target, settings, budget);
        }
        adopt_answer(*reduced.get(), *target.get());
    }
};

}  // namespace

tactic* mk_clause_nlsat_tactic(ast_manager& manager, const params_ref& parameters) {
    return alloc(ClauseNlsatTactic, manager, parameters);
}

}  // namespace clause_nlsat

#include "tactic/entry/clause_nlsat_tactic.h"

#include "tactic/decide/decide_goal.h"
#include "tactic/decide/shrink_core.h"
#include "tactic/entry/engine_tactic.h"
#include "tactic/host/failure.h"
#include "tactic/translate/eliminated_values.h"

namespace clause_nlsat {
namespace {

/// The values of eliminated variables are computed here, where a timeout gives `unknown`. Later, Z3
/// would report it as an error.
void adopt_answer(const ReducedGoal& decided, ExactModel found, goal& target,
                  nlsat_ext::Budget& budget) {
    const bool is_sat = decided.reduced->is_decided_sat();
    for (auto step = decided.eliminations.rbegin(); is_sat && step != decided.eliminations.rend();
         ++step) {
        add_eliminated_values(**step, found, budget);
        tactic::checkpoint(target.m());
    }
    decided.reduced->set(target.mc());
    decided.reduced->copy_to(target);
    target.add(model2model_converter(is_sat ? found.values.get() : nullptr));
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
        // Solving a nonlinear equation raises the degree of the others, and hides their matrix.
        const bool solves_equations = settings.options.engine != nlsat_ext::Engine::eigen;
        // Variables are eliminated in a copy. Z3 would make a false model for an undecided goal out
        // of their definitions.
        const ReducedGoal copy =
            preprocessing().eliminate_variables(*target, solves_equations, budget);
        const goal_ref& reduced = copy.reduced;
        if (reduced->proofs_enabled() && !reduced->is_decided()) {
            fail_with_warning("clause-nlsat does not produce proofs");
        }
        IF_VERBOSE(TACTIC_VERBOSITY_LVL, verbose_stream() << "(clause-nlsat :preprocessed)\n");
        ExactModel found = decide_goal(*reduced.get(), settings, budget, counts());
        if (reduced->is_decided_unsat() && !reduced->proofs_enabled()) {
            shrink_core(*reduced.get(), *target, settings, budget);
        }
        adopt_answer(copy, std::move(found), *target.get(), budget);
    }
};

}  // namespace

tactic* mk_clause_nlsat_tactic(ast_manager& manager, const params_ref& parameters) {
    return alloc(ClauseNlsatTactic, manager, parameters);
}

}  // namespace clause_nlsat

#include "tactic/entry/clause_nlsat_tactic.h"

#include "tactic/decide/final_check.h"
#include "tactic/decide/shrink_core.h"
#include "tactic/entry/engine_tactic.h"
#include "tactic/host/failure.h"
#include "tactic/translate/eliminated_values.h"

namespace clause_nlsat {
namespace {

class ClauseNlsatTactic : public EngineTactic {
public:
    using EngineTactic::EngineTactic;

    const char* name() const override { return "clause-nlsat"; }

private:
    EngineTactic* another(ast_manager& manager, const params_ref& parameters) const override {
        return alloc(ClauseNlsatTactic, manager, parameters);
    }

    void work_on(const goal_ref& subject, const goal& original, const Settings& settings,
                 nlsat_ext::Budget& budget) override {
        preprocessing().rewrite(subject, budget);
        Numerals numerals(subject->m(), budget);
        const Job job{settings, budget, counts(), numerals};
        // Solving a nonlinear equation raises the degree of the others, and hides their matrix.
        const bool solves_equations = settings.options.engine != nlsat_ext::Engine::eigen;
        try {
            // Variables are eliminated in a copy. Z3 would make a false model for an undecided goal
            // out of their definitions.
            answer(preprocessing().eliminate_variables(*subject, solves_equations, budget),
                   original, *subject.get(), job);
        } catch (const UnconfirmedModel&) {
            answer({working_copy(*subject), {}}, original, *subject.get(), job);
        }
    }

    /// Decides the subject by way of a copy. If this throws, the subject is unchanged.
    void answer(const ReducedGoal& copy, const goal& original, goal& subject, const Job& job) {
        goal& reduced = *copy.reduced.get();
        if (reduced.proofs_enabled() && !reduced.is_decided()) {
            fail_with_warning("clause-nlsat does not produce proofs");
        }
        IF_VERBOSE(TACTIC_VERBOSITY_LVL, verbose_stream() << "(clause-nlsat :preprocessed)\n");
        const model_ref found = decide_goal(reduced, job);
        if (found) {
            // This is done here, where a timeout gives `unknown`. Later, Z3 would report an error.
            complete(*found.get(), copy, job);
            confirm_model(*found.get(), original, preprocessing(), job);
        } else if (reduced.is_decided_unsat() && !reduced.proofs_enabled()) {
            shrink_core(reduced, subject, job);
        }
        reduced.set(subject.mc());
        reduced.copy_to(subject);
        subject.add(model2model_converter(found.get()));
    }

    static void complete(model& values, const ReducedGoal& copy, const Job& job) {
        try {
            for (auto step = copy.eliminations.rbegin(); step != copy.eliminations.rend(); ++step) {
                add_eliminated_values(**step, values, job.numerals, job.budget);
            }
        } catch (const nlsat_ext::GiveUp& limit) {
            ++job.statistics.undecided_model_checks;
            throw UnconfirmedModel(limit.what());
        }
    }
};

}  // namespace

tactic* mk_clause_nlsat_tactic(ast_manager& manager, const params_ref& parameters) {
    return alloc(ClauseNlsatTactic, manager, parameters);
}

}  // namespace clause_nlsat

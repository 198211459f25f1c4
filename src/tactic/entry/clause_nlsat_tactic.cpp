#include "tactic/entry/clause_nlsat_tactic.h"

#include "ast/scoped_proof.h"
#include "tactic/combine/theory_lemma.h"
#include "tactic/combine/whole_check.h"
#include "tactic/decide/decide_goal.h"
#include "tactic/entry/engine_tactic.h"
#include "tactic/terms/bottom_up.h"

namespace clause_nlsat {
namespace {

model_ref decide(const goal_ref& subject, const goal& original, Preprocessing& preprocessing,
                 const Job& job) {
    expr_ref_vector formulas(subject->m());
    original.get_formulas(formulas);
    const std::unique_ptr<Check> check =
        make_whole_check({subject, as_span(formulas), preprocessing, job});
    while (!check->advance(nlsat_ext::unlimited_ticks)) {
    }
    return check->found();
}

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
        const Job job{settings, budget, counts()};
        if (subject->proofs_enabled()) {
            decide_with_proof(*subject.get(), job);
        } else {
            decide(subject, original, preprocessing(), job);
        }
    }

    /// The check runs without proofs, on a copy in which each formula is its own name.
    void decide_with_proof(goal& subject, const Job& job) {
        ast_manager& manager = subject.m();
        const goal_ref named = alloc(goal, manager, false, true, true);
        std::unordered_map<expr*, unsigned> positions;
        model_ref found;
        {
            const scoped_no_proof without_proofs(manager);
            for (unsigned i = 0; i < subject.size(); ++i) {
                assert_named(*named.get(), subject.form(i), subject.form(i));
                positions.emplace(subject.form(i), i);
            }
            Preprocessing steps(manager, preprocessing().parameters());
            found = decide(named, subject, steps, job);
        }
        if (found) {
            satisfy(subject, *found.get());
            return;
        }
        std::vector<proof*> premises;
        expr_dependency_ref core(manager);
        for (expr* formula : names_in(named->dep(0), manager)) {
            premises.push_back(subject.pr(positions.at(formula)));
            core = manager.mk_join(core, subject.dep(positions.at(formula)));
        }
        const proof_ref refutation = refutation_from(premises, manager);
        subject.reset();
        subject.assert_expr(manager.mk_false(), refutation, core);
    }
};

}  // namespace

tactic* mk_clause_nlsat_tactic(ast_manager& manager, const params_ref& parameters) {
    return alloc(ClauseNlsatTactic, manager, parameters);
}

bool is_clause_nlsat_tactic(const tactic& candidate) {
    return dynamic_cast<const ClauseNlsatTactic*>(&candidate) != nullptr;
}

}  // namespace clause_nlsat

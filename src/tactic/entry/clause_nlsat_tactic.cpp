#include "tactic/entry/clause_nlsat_tactic.h"

#include "tactic/decide/goal_check.h"
#include "tactic/entry/engine_tactic.h"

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
        expr_ref_vector formulas(subject->m());
        original.get_formulas(formulas);
        GoalCheck check(subject, {formulas.data(), formulas.size()}, preprocessing(),
                        {settings, budget, counts()});
        while (!check.advance(nlsat_ext::unlimited_ticks)) {
        }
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

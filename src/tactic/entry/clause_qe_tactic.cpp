#include "tactic/entry/clause_qe_tactic.h"

#include "ast/ast_util.h"
#include "ast/for_each_expr.h"
#include "tactic/backend/backend.h"
#include "tactic/entry/engine_tactic.h"
#include "tactic/host/failure.h"
#include "tactic/terms/fragment.h"
#include "tactic/translate/formula_translation.h"

namespace clause_nlsat {
namespace {

/// The parameters may be constants of any sort, equations between those, and real quotients.
void check_parameter(expr* parameter, const arith_util& arithmetic) {
    ast_manager& manager = arithmetic.get_manager();
    for (expr* term : subterms::all(expr_ref(parameter, manager))) {
        const bool is_known = is_uninterp_const(term) || manager.is_eq(term) ||
                              meaning_of(term, arithmetic) == Meaning::polynomial ||
                              has_real_definition(term, arithmetic);
        if (!is_known) {
            throw OutsideRealArithmetic('\'' + name_of(term) + '\'');
        }
    }
}

class ClauseQeTactic : public EngineTactic {
public:
    using EngineTactic::EngineTactic;

    const char* name() const override { return "clause-qe"; }

private:
    EngineTactic* another(ast_manager& manager, const params_ref& parameters) const override {
        return alloc(ClauseQeTactic, manager, parameters);
    }

    void work_on(const goal_ref& subject, const goal& original, const Settings& settings,
                 nlsat_ext::Budget& budget) override {
        ast_manager& manager = subject->m();
        if (subject->proofs_enabled()) {
            fail_with_warning("clause-qe does not produce proofs");
        }
        const goal_ref simplified = alloc(goal, original);
        preprocessing().rewrite(simplified, settings.options.tuning, budget);
        expr_ref_vector assertions(manager);
        expr_dependency_ref dependencies(manager);
        for (unsigned i = 0; i < simplified->size(); ++i) {
            assertions.push_back(simplified->form(i));
            dependencies = manager.mk_join(dependencies, simplified->dep(i));
        }
        const expr_ref result = without_quantifiers(mk_and(assertions), settings, budget);
        subject->reset();
        subject->assert_expr(result, nullptr, dependencies);
    }

    expr_ref without_quantifiers(const expr_ref& formula, const Settings& settings,
                                 nlsat_ext::Budget& budget) {
        FormulaTranslation translation(formula, formula.m(), budget);
        for (const auto& [var, term] : translation.parameters()) {
            check_parameter(term, arith_util(formula.m()));
        }
        Z3Backend backend(formula.m().limit());
        nlsat_ext::Eliminator eliminator({settings.options, budget, counts(), {}, &backend},
                                         translation.polys());
        const nlsat_ext::Formula result = translation.eliminate(eliminator);
        counts().eliminated_quantifiers += has_quantifiers(formula) ? 1 : 0;
        return translation.to_z3(eliminator.minimise(result));
    }

    /// `apply` prints no reason.
    void give_up(goal& subject, const std::string& reason) override {
        warning_msg("clause-qe left the goal unchanged: %s", reason.c_str());
        subject.set_reason_unknown(reason);
    }
};

}  // namespace

tactic* mk_clause_qe_tactic(ast_manager& manager, const params_ref& parameters) {
    return alloc(ClauseQeTactic, manager, parameters);
}

}  // namespace clause_nlsat

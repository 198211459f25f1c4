#include "tactic/to_clauses_tactic.h"

#include "tactic/univariate_formula.h"

namespace clause_nlsat {
namespace {

class ToClausesTactic : public tactic {
public:
    explicit ToClausesTactic(tactic* conversion) : conversion_(conversion) {}

    const char* name() const override { return "clause-nlsat-to-clauses"; }
    void updt_params(const params_ref& parameters) override {
        conversion_->updt_params(parameters);
    }
    void collect_statistics(statistics& result) const override {
        conversion_->collect_statistics(result);
    }
    void reset_statistics() override { conversion_->reset_statistics(); }
    void cleanup() override { conversion_->cleanup(); }
    void user_propagate_initialize_value(expr*, expr*) override {}

    void collect_param_descrs(param_descrs& descriptions) override {
        conversion_->collect_param_descrs(descriptions);
    }

    tactic* translate(ast_manager& manager) override {
        return mk_to_clauses_tactic(conversion_->translate(manager));
    }

    void operator()(const goal_ref& target, goal_ref_buffer& result) override {
        fail_if_proof_generation("clause-nlsat", target);
        ast_manager& manager = target->m();
        expr_ref_vector held(manager);
        expr_dependency_ref_vector dependencies(manager);
        for (unsigned i = 0; i < target->size(); ++i) {
            if (is_nested_univariate(target->form(i), manager)) {
                held.push_back(target->form(i));
                dependencies.push_back(target->dep(i));
                target->update(i, manager.mk_true());
            }
        }
        (*conversion_)(target, result);
        for (unsigned i = 0; i < held.size(); ++i) {
            result[0]->assert_expr(held.get(i), dependencies.get(i));
        }
    }

private:
    tactic_ref conversion_;
};

}  // namespace

tactic* mk_to_clauses_tactic(tactic* conversion) {
    return alloc(ToClausesTactic, conversion);
}

}  // namespace clause_nlsat

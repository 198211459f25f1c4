#include "tactic/decide/integer_universal.h"

#include "ast/ast_util.h"
#include "ast/for_each_expr.h"
#include "tactic/decide/instance_search.h"
#include "tactic/decide/instance_terms.h"
#include "tactic/translate/model_translation.h"

namespace clause_nlsat {
namespace {

class IntegerUniversal : public Universal {
public:
    IntegerUniversal(quantifier* formula, Translation& translation, const Job& job)
        : manager_(translation.manager()),
          formula_(formula, manager_),
          translation_(translation),
          job_(job) {}

    std::vector<expr*> parameters() const override {
        std::vector<expr*> constants;
        for (expr* term : subterms::all(expr_ref(formula_, manager_))) {
            if (is_uninterp_const(term)) {
                constants.push_back(term);
            }
        }
        return constants;
    }

    expr_ref_vector objections_to(const nlsat_ext::Model& source) override {
        expr_ref_vector objections(manager_);
        Numerals numerals(manager_, job_.budget);
        const model_ref values = arithmetic_model(source, translation_, numerals, job_.budget);
        Preprocessing steps(manager_, {});
        InstanceSearch search(*values.get(), steps, numerals, job_);
        const expr_ref body = search.find(formula_);
        if (!body) {
            return objections;
        }
        const expr_ref failed(is_forall(formula_) ? body.get() : mk_not(manager_, body), manager_);
        for (expr* instance : instances_of(failed, search.witnesses(), constants(), *values.get(),
                                           numerals, job_.budget)) {
            const goal_ref simplified = alloc(goal, manager_, false, false, false);
            simplified->assert_expr(instance);
            steps.simplify(simplified, job_.settings.options.tuning, job_.budget);
            expr_ref_vector conjuncts(manager_);
            simplified->get_formulas(conjuncts);
            objections.push_back(mk_and(conjuncts));
            ++job_.statistics.instances;
        }
        return objections;
    }

private:
    /// The witnesses of other formulas are the likeliest counterexamples, so they come first.
    std::vector<expr*> constants() const {
        std::vector<expr*> all;
        std::ranges::copy_if(translation_.numerics(), std::back_inserter(all),
                             [](expr* term) { return is_uninterp_const(term); });
        std::stable_partition(all.begin(), all.end(),
                              [&](expr* term) { return translation_.is_hidden(term); });
        return all;
    }

    ast_manager& manager_;
    quantifier_ref formula_;
    Translation& translation_;
    const Job& job_;
};

}  // namespace

bool is_arithmetic(quantifier* formula, ast_manager& manager) {
    const arith_util arithmetic(manager);
    return all_of(subterms::all(expr_ref(formula, manager)), [&](expr* term) {
        return (manager.is_bool(term) || arithmetic.is_int_real(term)) &&
               (!is_uninterp(term) || is_uninterp_const(term));
    });
}

std::unique_ptr<Universal> make_integer_universal(quantifier* formula, Translation& translation,
                                                  const Job& job) {
    return std::make_unique<IntegerUniversal>(formula, translation, job);
}

}  // namespace clause_nlsat

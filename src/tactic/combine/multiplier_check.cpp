#include "tactic/combine/multiplier_check.h"

#include "nlsat_ext/qe/multipliers.h"
#include "nlsat_ext/support/turns.h"
#include "tactic/decide/final_check.h"
#include "tactic/decide/goal_check.h"
#include "tactic/smt_core/restricted_model.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/operators.h"
#include "tactic/terms/traits.h"
#include "tactic/translate/formula_translation.h"
#include "tactic/translate/formula_writing.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::GiveUp;
using nlsat_ext::MultiplierShape;
using nlsat_ext::Ticks;

constexpr const char* no_multipliers = "incomplete: no multipliers prove the universal formulas";

/// The formula itself if it has no multipliers. Throws `OutsideRealArithmetic`.
expr_ref sufficient_condition(expr* formula, MultiplierShape shape, ast_manager& manager,
                              nlsat_ext::Budget& budget) {
    FormulaTranslation translation(formula, manager, budget);
    size_t dimension = translation.dimension();
    const std::optional<nlsat_ext::Formula> condition =
        sufficient_condition(translation.formula(), shape, dimension, translation.polys());
    if (!condition || dimension == translation.dimension()) {
        return {formula, manager};
    }
    std::map<nlsat_ext::NumVar, expr*> terms = translation.parameters();
    expr_ref_vector multipliers(manager);
    for (const nlsat_ext::NumVar var : condition->variables()) {
        if (!terms.contains(var)) {
            multipliers.push_back(fresh_constant(arith_util(manager).mk_real(), manager));
            terms[var] = multipliers.back();
        }
    }
    return written(*condition, terms, manager, budget);
}

class MultiplierCheck : public Check {
public:
    explicit MultiplierCheck(const Task& task)
        : task_(task),
          turns_(task.job.budget, task.job.settings.options.tuning.first_core_turn,
                 nlsat_ext::Growth::doubling) {
        turns_.join({{.is_linear = true}});
        turns_.join({{.is_linear = false}}, nlsat_ext::full_share / 2);
        turns_.join({{.is_linear = true, .extra_degree = 1}}, nlsat_ext::full_share / 4);
    }

    bool advance(Ticks ticks) override {
        try {
            if (!turns_.take([&](Attempt& attempt, Ticks turn) {
                    return go_on(attempt, std::min(turn, ticks));
                })) {
                return false;
            }
            if (model* values = turns_.last_taker().work->check->found()) {
                accept(*values);
                return true;
            }
        } catch (const GiveUp& limit) {
            if (nlsat_ext::is_internal_error(limit.what())) {
                throw;
            }
        }
        turns_.dismiss_last();
        if (turns_.size() == 0) {
            throw GiveUp(no_multipliers);
        }
        return false;
    }

    model* found() const override { return found_.get(); }

private:
    struct Work {
        expr_ref_vector formulas;
        /// The audit is for the user's own problem.
        Settings settings{};
        std::optional<GoalCheck> check{};
    };
    struct Attempt {
        MultiplierShape shape;
        std::unique_ptr<Work> work{};
    };

    bool go_on(Attempt& attempt, Ticks ticks) {
        if (!attempt.work) {
            attempt.work = begin(attempt.shape);
        }
        return attempt.work->check->advance(ticks);
    }

    std::unique_ptr<Work> begin(MultiplierShape shape) {
        ast_manager& manager = task_.subject->m();
        const Job& job = task_.job;
        std::unique_ptr<Work> work(new Work{expr_ref_vector(manager)});
        const goal_ref stronger = alloc(goal, manager, false, true, false);
        bool has_changed = false;
        for (unsigned i = 0; i < task_.subject->size(); ++i) {
            expr* formula = task_.subject->form(i);
            work->formulas.push_back(
                has_quantifiers(formula)
                    ? sufficient_condition(formula, shape, manager, job.budget).get()
                    : formula);
            stronger->assert_expr(work->formulas.back());
            has_changed = has_changed || work->formulas.back() != formula;
        }
        if (!has_changed) {
            throw GiveUp(no_multipliers);
        }
        nlsat_ext::Options& options = work->settings.options;
        options = job.settings.options.for_inner_checks();
        if (!TraitScan(manager).add(as_span(work->formulas)).has_products) {
            options.engine = nlsat_ext::Engine::linearise;
        }
        task_.preprocessing.simplify(stronger, options.tuning, job.budget);
        work->check.emplace(Task{stronger,
                                 as_span(work->formulas),
                                 task_.preprocessing,
                                 {work->settings, job.budget, unreported_, job.budget.spent()}});
        return work;
    }

    void accept(model& values) {
        model_ref own = restricted(values, task_.original);
        Numerals numerals(task_.subject->m(), task_.job.budget);
        confirm_model(*own.get(), task_.original, task_.preprocessing, numerals, task_.job);
        ++task_.job.statistics.solved_by_multipliers;
        found_ = own;
        satisfy(*task_.subject.get(), *own.get());
    }

    Task task_;
    nlsat_ext::Statistics unreported_;
    nlsat_ext::Turns<Attempt> turns_;
    model_ref found_;
};

}  // namespace

std::unique_ptr<Check> make_multiplier_check(const Task& task) {
    return std::make_unique<MultiplierCheck>(task);
}

}  // namespace clause_nlsat

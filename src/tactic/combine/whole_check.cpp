#include "tactic/combine/whole_check.h"

#include "tactic/combine/combined_check.h"
#include "tactic/combine/unfolding.h"
#include "tactic/decide/final_check.h"
#include "tactic/smt_core/restricted_model.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/traits.h"

namespace clause_nlsat {
namespace {

/// Each depth has two rounds. In the first, the calls that are not unfolded have any values, so
/// only `unsat` is sure. The second has the guards, and only its `sat` counts.
class UnfoldingCheck : public Check {
public:
    explicit UnfoldingCheck(const Task& task)
        : task_(task),
          manager_(task.subject->m()),
          unfolding_(manager_, task.job.budget),
          with_twins_(*task.subject, true),
          formulas_(manager_) {
        const goal& source = *task.subject;
        for (unsigned i = 0; i < source.size(); ++i) {
            with_twins_.assert_expr(unfolding_.add(source.form(i)), source.dep(i));
        }
        unfolding_.unfold(unfolded_);
        begin_round();
    }

    bool advance(nlsat_ext::Ticks ticks) override {
        if (!check_->advance(ticks)) {
            return false;
        }
        if (check_->found() != nullptr) {
            found_ = restricted(*check_->found(), task_.original);
            if (is_right_guess(*found_.get(), task_.original, task_.preprocessing, task_.job)) {
                satisfy(*task_.subject.get(), *found_.get());
                return true;
            }
            found_.reset();
        } else if (!is_guarded_) {
            refute(*task_.subject.get(), *round_, std::array{0U});
            return true;
        }
        is_guarded_ = !is_guarded_;
        if (!is_guarded_) {
            deepen();
        }
        begin_round();
        return false;
    }

    model* found() const override { return found_.get(); }

private:
    void deepen() {
        const nlsat_ext::Tuning& tuning = task_.job.settings.options.tuning;
        if (unfolded_ >= tuning.max_unfoldings || task_.job.spent() > tuning.max_core_ticks ||
            !unfolding_.unfold(unfolded_)) {
            throw nlsat_ext::GiveUp("incomplete: unfolding the recursive definitions does not end");
        }
        unfolded_ *= 2;
    }

    void begin_round() {
        check_.reset();
        round_ = working_copy(with_twins_);
        expr_ref_vector added(unfolding_.definitions());
        if (is_guarded_) {
            added.append(unfolding_.guards());
        }
        for (expr* formula : added) {
            round_->assert_expr(formula);
        }
        formulas_.reset();
        round_->get_formulas(formulas_);
        check_ = make_combined_check({round_, as_span(formulas_), task_.preprocessing, task_.job});
    }

    Task task_;
    ast_manager& manager_;
    Unfolding unfolding_;
    goal with_twins_;
    size_t unfolded_ = 2;
    bool is_guarded_ = false;
    goal_ref round_;
    expr_ref_vector formulas_;
    std::unique_ptr<Check> check_;
    model_ref found_;
};

}  // namespace

std::unique_ptr<Check> make_whole_check(const Task& task) {
    ast_manager& manager = task.subject->m();
    if (!recfun::util(manager).has_defs() || !TraitScan(manager).add(task.original).has_recursion) {
        return make_combined_check(task);
    }
    // That computes the calls on numbers.
    task.preprocessing.rewrite(task.subject, task.job.settings.options.tuning, task.job.budget);
    return std::make_unique<UnfoldingCheck>(task);
}

}  // namespace clause_nlsat

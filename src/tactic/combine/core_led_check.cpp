#include "tactic/combine/core_led_check.h"

#include "ast/ast_util.h"
#include "ast/for_each_expr.h"
#include "nlsat_ext/support/profile.h"
#include "tactic/decide/final_check.h"
#include "tactic/smt_core/restricted_model.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Ticks;

/// The truth of a connective follows from its parts. Quantifiers and single bits are the core's
/// business: a lemma about bits would exclude one number at a time.
bool is_for_engine(expr* literal, const bv_util& words) {
    ast_manager& manager = words.get_manager();
    expr* atom = literal;
    manager.is_not(literal, atom);
    return is_ground(atom) && !has_quantifiers(atom) && !is_connective(atom, manager) &&
           !manager.is_true(atom) && !manager.is_false(atom) &&
           to_app(atom)->get_family_id() != label_family_id &&
           !any_of(subterms::ground(expr_ref(atom, manager)),
                   [&](expr* part) { return words.is_bit2bool(part); });
}

}  // namespace

CoreLedCheck::CoreLedCheck(const Task& task)
    : task_(task),
      manager_(task.subject->m()),
      abstraction_(manager_),
      required_(manager_),
      assumed_(manager_) {
    settings_.options = task.job.settings.options.for_inner_checks();
    expr_ref_vector formulas(manager_);
    task.subject->get_formulas(formulas);
    const expr_ref_vector masked = abstraction_.masked(as_span(formulas));
    for (unsigned position = 0; position < masked.size(); ++position) {
        if (task.subject->dep(position) == nullptr) {
            required_.push_back(masked[position]);
        } else {
            assumed_.push_back(masked[position]);
            assumed_positions_.push_back(position);
        }
    }
}

bool CoreLedCheck::advance(Ticks ticks) {
    const nlsat_ext::Activity activity(task_.job.budget, "smt-core");
    nlsat_ext::Budget& budget = task_.job.budget;
    const Ticks start = budget.spent();
    // The core cannot be paused, so one check of it may overrun the turn by all turns so far.
    const bool is_decided = proposal_ ? consult_engine(ticks) : consult_core(2 * (ticks + spent_));
    spent_ += budget.spent() - start;
    task_.job.statistics.solved_by_smt_core += is_decided ? 1 : 0;
    return is_decided;
}

bool CoreLedCheck::consult_core(Ticks ticks) {
    lbool result = l_undef;
    if (!task_.job.budget.within(ticks, [&] { result = check_core(); })) {
        core_.reset();
        return false;
    }
    if (result != l_false) {
        core_has_model_ = result == l_true;
        propose();
        return false;
    }
    std::vector<unsigned> positions;
    for (const size_t place : core_->needed()) {
        positions.push_back(assumed_positions_[place]);
    }
    refute(*task_.subject.get(), *task_.subject, positions);
    return true;
}

lbool CoreLedCheck::check_core() {
    if (!core_) {
        core_.emplace(manager_, task_.job.budget);
        required_of_core_ = 0;
    }
    for (; required_of_core_ < required_.size(); ++required_of_core_) {
        core_->require(required_.get(required_of_core_));
    }
    // Z3's search for instances in models is slow, and so waits until matching has failed.
    const unsigned growth = 1U << (2 * instance_rounds_);
    core_->settings().m_qi_max_instances = settings_.options.tuning.first_instance_limit * growth;
    core_->settings().m_mbqi_max_iterations = growth - 1;
    return core_->check(as_span(assumed_));
}

void CoreLedCheck::propose() {
    const bv_util words(manager_);
    expr_ref_vector literals(manager_);
    for (expr* literal : core_->relevant_literals()) {
        if (is_for_engine(literal, words)) {
            literals.push_back(literal);
        }
    }
    task_.job.budget.spend(10'000 + 500 * literals.size());
    proposal_.emplace(Proposal{literals, abstraction_.unmasked(as_span(literals)),
                               alloc(goal, manager_, false, true, true)});
    for (unsigned i = 0; i < literals.size(); ++i) {
        assert_named(*proposal_->subject.get(), proposal_->unmasked.get(i), literals.get(i));
    }
}

bool CoreLedCheck::consult_engine(Ticks ticks) {
    const Job& job = task_.job;
    model_ref engines_model;
    try {
        if (!proposal_->check) {
            task_.preprocessing.rewrite(proposal_->subject, settings_.options.tuning, job.budget);
            proposal_->check = std::make_unique<GoalCheck>(
                Task{proposal_->subject,
                     as_span(proposal_->unmasked),
                     task_.preprocessing,
                     {settings_, job.budget, unreported_, job.budget.spent()}});
        }
        if (!proposal_->check->advance(ticks)) {
            return false;
        }
        engines_model = proposal_->check->found();
        if (!engines_model) {
            expr_ref_vector lemma(manager_);
            for (expr* literal : names_in(proposal_->subject->dep(0), manager_)) {
                lemma.push_back(mk_not(manager_, literal));
            }
            required_.push_back(mk_or(lemma));
            ++job.statistics.arithmetic_lemmas;
            proposal_.reset();
            return false;
        }
    } catch (const nlsat_ext::GiveUp& limit) {
        if (nlsat_ext::is_internal_error(limit.what())) {
            throw;
        }
    }
    proposal_.reset();
    if (guess(engines_model) || (core_has_model_ && guess(core_->found()))) {
        satisfy(*task_.subject.get(), *found_.get());
        return true;
    }
    allow_more_instances();
    return false;
}

bool CoreLedCheck::guess(model_ref values) {
    if (!values) {
        return false;
    }
    abstraction_.unmask_in(*values.get());
    values = restricted(*values.get(), task_.original);
    if (is_right_guess(*values.get(), task_.original, task_.preprocessing, task_.job)) {
        found_ = values;
    }
    return found_.get() != nullptr;
}

void CoreLedCheck::allow_more_instances() {
    if (core_has_model_ || ++instance_rounds_ > settings_.options.tuning.max_instance_rounds) {
        throw nlsat_ext::GiveUp("incomplete: no instance of a quantifier refutes the goal");
    }
}

}  // namespace clause_nlsat

#include "tactic/decide/decide_goal.h"

#include "nlsat_ext/support/profile.h"
#include "tactic/host/audit_file.h"
#include "tactic/translate/model_translation.h"

namespace clause_nlsat {

using nlsat_ext::Status;

GoalDecision::GoalDecision(goal& subject, Numerals& numerals, const Job& job)
    : subject_(subject), numerals_(numerals), job_(job) {
    if (subject.is_decided()) {
        ++job.statistics.solved_by_preprocessing;
        found_ = subject.inconsistent() ? nullptr : alloc(model, subject.m());
        // The user gets a file, or the reason why not, although there is nothing to audit.
        open_audit(job.settings);
        return;
    }
    const nlsat_ext::Activity activity(job.budget, "translation");
    refinement_.emplace(subject.m(), job_);
    refinement_->translation().add(subject);
    refinement_->ask();
}

bool GoalDecision::advance(nlsat_ext::Ticks ticks) {
    if (!refinement_) {
        return true;
    }
    const std::optional<nlsat_ext::Answer> answer = refinement_->advance(ticks);
    if (!answer) {
        return false;
    }
    if (answer->status == Status::unknown) {
        throw nlsat_ext::GiveUp(answer->reason);
    }
    if (answer->status == Status::sat) {
        found_ = translate_model(answer->model, refinement_->translation(), numerals_, job_.budget);
        refinement_->correct(*found_.get(), numerals_);
        subject_.reset();
    } else {
        refute(subject_, subject_, answer->core());
    }
    refinement_.reset();
    return true;
}

void refute(goal& subject, const goal& source, std::span<const unsigned> positions) {
    ast_manager& manager = subject.m();
    expr_dependency_ref dependencies(manager);
    for (const unsigned position : positions) {
        dependencies = manager.mk_join(dependencies, source.dep(position));
    }
    subject.reset();
    subject.assert_expr(manager.mk_false(), nullptr, dependencies);
}

void satisfy(goal& subject, model& values) {
    subject.reset();
    subject.add(model2model_converter(&values));
}

void assert_named(goal& subject, expr* formula, expr* name) {
    ast_manager& manager = subject.m();
    const expr_dependency_ref leaf(name == nullptr ? nullptr : manager.mk_leaf(name), manager);
    subject.assert_expr(formula, nullptr, leaf);
}

std::vector<expr*> names_in(expr_dependency* dependencies, ast_manager& manager) {
    ptr_vector<expr> leaves;
    manager.linearize(dependencies, leaves);
    expr_mark is_listed;
    std::vector<expr*> names;
    for (expr* leaf : leaves) {
        if (!is_listed.is_marked(leaf)) {
            is_listed.mark(leaf);
            names.push_back(leaf);
        }
    }
    return names;
}

model_ref decide_goal(goal& subject, Numerals& numerals, const Job& job) {
    GoalDecision decision(subject, numerals, job);
    while (!decision.advance(nlsat_ext::unlimited_ticks)) {
    }
    return decision.found();
}

}  // namespace clause_nlsat

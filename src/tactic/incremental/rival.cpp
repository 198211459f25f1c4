#include "tactic/incremental/rival.h"

#include <unordered_map>

#include "ast/ast_translation.h"
#include "model/model.h"
#include "smt/smt_solver.h"
#include "tactic/backend/child_limit.h"
#include "tactic/host/observed_call.h"

namespace clause_nlsat {
namespace {

params_ref without_us(const params_ref& parameters) {
    params_ref result = parameters;
    result.set_bool("as_default", false);
    return result;
}

solver* solver_like_users(ast_manager& manager, const params_ref& parameters) {
    const symbol logic = parameters.get_sym(logic_parameter, symbol::null);
    if (parameters.get_bool(is_simple_parameter, false)) {
        return mk_smt_solver(manager, parameters, logic);
    }
    scoped_ptr<solver_factory> factory = mk_smt_strategic_solver_factory(logic);
    return (*factory)(manager, parameters, manager.proofs_enabled(), true, false, logic);
}

}  // namespace

Rival::Rival(ast_manager& host, const params_ref& parameters)
    : host_(host), manager_(host), solver_(solver_like_users(manager_, without_us(parameters))) {
    // As Z3's API does, since a factory does not hand them to each part of its solver.
    update(parameters);
}

void Rival::update(const params_ref& parameters) {
    solver_->updt_params(without_us(parameters));
}

void Rival::skip_first_check() {
    solver_->push();
    solver_->pop(1);
}

Outcome Rival::check(const AssertionStack& assertions, std::span<expr* const> assumptions,
                     const std::function<void(uint64_t units)>& observe) {
    // The link would else leave this check's `rlimit` on the solver for good.
    const scoped_rlimit this_check(manager_.limit(), 0);
    const ChildLimit link(host_.limit(), manager_.limit());
    // The host's later fresh names must differ from those that the solver makes.
    const on_scope_exit reserve_names([&] { host_.update_fresh_id(manager_); });
    ast_translation inward(host_, manager_);
    expr_ref_vector assumed(manager_);
    std::unordered_map<expr*, expr*> sources;
    for (expr* assumption : assumptions) {
        assumed.push_back(inward(assumption));
        sources.emplace(assumed.back(), assumption);
    }
    Outcome outcome;
    const auto work = [&] {
        is_intact_ = false;
        catch_up(assertions, inward);
        // Past a limit, Z3 drops an assertion without a word.
        is_intact_ = manager_.limit().not_canceled();
        outcome.status = is_intact_ ? solver_->check_sat(assumed) : l_undef;
    };
    call_observed(manager_.limit(), work, observe);
    if (outcome.status == l_undef) {
        outcome.reason = solver_->reason_unknown();
    } else if (outcome.status == l_false && !assumptions.empty()) {
        expr_ref_vector core(manager_);
        solver_->get_unsat_core(core);
        for (expr* assumption : core) {
            const auto source = sources.find(assumption);
            if (source == sources.end()) {
                throw default_exception("Z3's core names what was not assumed");
            }
            outcome.core.push_back(source->second);
        }
    }
    return outcome;
}

model_ref Rival::found() {
    model_ref own;
    solver_->get_model(own);
    ast_translation outward(manager_, host_);
    return own ? own->translate(outward) : nullptr;
}

proof_ref Rival::refutation() {
    ast_translation outward(manager_, host_);
    return {outward(solver_->get_proof()), host_};
}

void Rival::catch_up(const AssertionStack& assertions, ast_translation& inward) {
    reader_.catch_up(
        assertions, [&](size_t count) { solver_->pop(count); }, [&] { solver_->push(); },
        [&](std::span<expr* const> formulas) {
            for (expr* formula : formulas) {
                solver_->assert_expr(expr_ref(inward(formula), manager_));
            }
        });
}

}  // namespace clause_nlsat

#include "tactic/entry/incremental_solver.h"

#include "ast/ast_translation.h"
#include "params/context_params.h"
#include "params/smt_params_helper.hpp"
#include "solver/mus.h"
#include "tactic/entry/clause_nlsat_tactic.h"
#include "util/cancel_eh.h"
#include "util/scoped_timer.h"

namespace clause_nlsat {

IncrementalSolver::IncrementalSolver(ast_manager& manager, const params_ref& parameters,
                                     bool has_rival)
    : solver_na2as(manager),
      assertions_{expr_ref_vector(manager)},
      has_rival_(has_rival),
      core_(manager) {
    solver::updt_params(parameters);
}

Traits IncrementalSolver::traits_with(std::span<expr* const> assumptions) {
    TraitScan scan(m, traits_.empty() ? Traits() : traits_.back());
    for (expr* formula : assertions_.between(traits_.size(), assertions_.formulas.size())) {
        traits_.push_back(scan.add(formula));
    }
    return scan.add(assumptions);
}

/// As with Z3's own solvers, the copy has no scopes.
solver* IncrementalSolver::translate(ast_manager& manager, const params_ref& parameters) {
    params_ref merged = get_params();
    merged.append(parameters);
    auto* copy = alloc(IncrementalSolver, manager, merged, has_rival_);
    ast_translation translated(m, manager);
    for (expr* formula : assertions_.formulas) {
        copy->assert_expr_core(translated(formula));
    }
    for (expr* name : m_assumptions) {
        copy->m_assumptions.push_back(translated(name));
        ++copy->name_counts_[copy->m_assumptions.back()];
    }
    return copy;
}

void IncrementalSolver::updt_params(const params_ref& parameters) {
    solver::updt_params(parameters);
    if (race_) {
        race_->update(parameters);
    }
}

void IncrementalSolver::collect_param_descrs(param_descrs& descriptions) {
    solver::collect_param_descrs(descriptions);
    const tactic_ref described = mk_clause_nlsat_tactic(m, get_params());
    described->collect_param_descrs(descriptions);
}

void IncrementalSolver::assert_expr_core2(expr* formula, expr* name) {
    solver_na2as::assert_expr_core2(formula, name);
    if (name != nullptr) {
        ++name_counts_[name];
    }
}

void IncrementalSolver::get_model_core(model_ref& result) {
    if (race_ && result_ != l_false && !model_) {
        model_ = race_->copy_of_model();
    }
    result = model_;
}

void IncrementalSolver::get_unsat_core(expr_ref_vector& result) {
    expr_ref_vector core(core_);
    if (result_ == l_false && !is_minimising_ && smt_params_helper(get_params()).core_minimize()) {
        minimise(core);
    }
    result.append(core);
}

void IncrementalSolver::get_labels(svector<symbol>& labels) {
    if (race_) {
        race_->get_labels(labels);
    }
}

void IncrementalSolver::collect_statistics_core(statistics& result) const {
    if (race_) {
        race_->collect_statistics(result);
    }
}

expr_ref_vector IncrementalSolver::cube(expr_ref_vector&, unsigned) {
    set_reason_unknown("cubing is not supported on tactics");
    return expr_ref_vector(m);
}

void IncrementalSolver::get_levels(const ptr_vector<expr>&, unsigned_vector&) {
    throw default_exception("cannot retrieve depth from solvers created using tactics");
}

expr_ref_vector IncrementalSolver::get_trail(unsigned) {
    throw default_exception("cannot retrieve trail from solvers created using tactics");
}

void IncrementalSolver::pop_core(unsigned count) {
    const size_t left = assertions_.scope_starts.size() - count;
    assertions_.formulas.shrink(assertions_.scope_starts[left]);
    assertions_.scope_starts.resize(left);
    traits_.resize(std::min<size_t>(traits_.size(), assertions_.formulas.size()));
    for (unsigned i = m_scopes[left]; i < m_assumptions.size(); ++i) {
        if (--name_counts_.at(m_assumptions.get(i)) == 0) {
            name_counts_.erase(m_assumptions.get(i));
        }
    }
    if (race_) {
        race_->on_pop(left);
    }
}

lbool IncrementalSolver::check_sat_core2(unsigned count, expr* const* assumptions) {
    if (!race_) {
        race_ = std::make_unique<Race>(m, get_params(), has_rival_);
    }
    result_ = l_undef;
    model_.reset();
    core_.reset();
    const std::span assumed(assumptions, count);
    Outcome outcome =
        race_->check(assertions_, assumed, has_rival_ ? traits_with(assumed) : Traits());
    core_.append(outcome.core.size(), outcome.core.data());
    reason_ = outcome.status == l_undef ? std::move(outcome.reason) : "";
    result_ = outcome.status;
    if (!is_minimising_) {
        refutation_ = race_->refutation();
    }
    return result_;
}

/// The trial checks assume only their own names, and leave the last result as it is.
void IncrementalSolver::minimise(expr_ref_vector& core) {
    const expr_ref_vector whole(core);
    expr_ref_vector tracked(m);
    m_assumptions.swap(tracked);
    is_minimising_ = true;
    const on_scope_exit restore([&] {
        m_assumptions.swap(tracked);
        is_minimising_ = false;
        result_ = l_false;
        model_.reset();
        core_.reset();
        core_.append(whole);
    });
    // Z3 sets its limits around a script's checks, but not around `get-unsat-core`. Its API does,
    // and there these end no sooner than its own.
    const context_params global;
    cancel_eh<reslimit> cancel(m.limit());
    const scoped_timer timer(get_params().get_uint("timeout", global.m_timeout), &cancel);
    // A scope without a limit would still erase a pending cancellation.
    std::optional<scoped_rlimit> effort;
    if (const unsigned rlimit = get_params().get_uint("rlimit", global.rlimit()); rlimit != 0) {
        effort.emplace(m.limit(), rlimit);
    }
    mus minimiser(*this);
    minimiser.add_soft(whole.size(), whole.data());
    if (expr_ref_vector minimal(m); minimiser.get_mus(minimal) == l_true) {
        core.swap(minimal);
    }
}

}  // namespace clause_nlsat

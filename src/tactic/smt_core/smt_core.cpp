#include "tactic/smt_core/smt_core.h"

#include "tactic/host/observed_call.h"
#include "tactic/tactic.h"
#include "tactic/terms/operators.h"

namespace clause_nlsat {
namespace {

constexpr nlsat_ext::Ticks ticks_per_core_unit = 12;
constexpr nlsat_ext::Ticks core_setup_ticks = 30'000;

/// Whatever the user has set for Z3's own solver.
smt_params& with_our_settings(smt_params& settings) {
    settings.m_auto_config = false;
    settings.m_arith_mode = arith_solver_id::AS_NEW_ARITH;
    settings.m_model = true;
    settings.m_threads = 1;
    settings.m_ematching = true;
    settings.m_mbqi = true;
    settings.m_macro_finder = false;
    settings.m_quasi_macros = false;
    settings.m_clause_proof = false;
    return settings;
}

/// Z3's rewriter can make a product out of one of words.
params_ref without_nonlinear_solvers() {
    params_ref parameters;
    for (const char* name : {"arith.nl.nra", "arith.nl.nra_check_assignment", "arith.nl.order",
                             "arith.nl.tangents", "arith.nl.horner", "arith.nl.grobner"}) {
        parameters.set_bool(name, false);
    }
    return parameters;
}

}  // namespace

SmtCore::SmtCore(ast_manager& manager, nlsat_ext::Budget& budget)
    : manager_(manager),
      budget_(budget),
      kernel_(manager, with_our_settings(settings_), without_nonlinear_solvers()),
      pinned_(manager) {
    budget.spend(core_setup_ticks);
}

void SmtCore::require(expr* formula) {
    charged([&] { kernel_.assert_expr(formula); });
}

lbool SmtCore::check(std::span<expr* const> assumptions) {
    budget_.spend(200 + 16 * assumptions.size());
    assumed_selectors_.clear();
    for (expr* assumption : assumptions) {
        expr*& selector = selectors_[assumption];
        if (selector == nullptr) {
            selector = fresh_constant(manager_.mk_bool_sort(), manager_);
            pinned_.push_back(assumption);
            pinned_.push_back(manager_.mk_implies(selector, assumption));
            require(pinned_.back());
        }
        assumed_selectors_.push_back(selector);
    }
    lbool result = l_undef;
    charged([&] { result = kernel_.check(assumed_selectors_.size(), assumed_selectors_.data()); });
    return result;
}

std::vector<size_t> SmtCore::needed() const {
    expr_mark is_needed;
    for (unsigned i = 0; i < kernel_.get_unsat_core_size(); ++i) {
        is_needed.mark(kernel_.get_unsat_core_expr(i));
    }
    std::vector<size_t> positions;
    for (size_t position = 0; position < assumed_selectors_.size(); ++position) {
        if (is_needed.is_marked(assumed_selectors_[position])) {
            positions.push_back(position);
        }
    }
    return positions;
}

model_ref SmtCore::found() {
    model_ref result;
    charged([&] {
        kernel_.get_model(result);
        if (result) {
            result = result->copy();
        }
    });
    return result;
}

expr_ref_vector SmtCore::relevant_literals() {
    expr_ref_vector literals(manager_);
    kernel_.get_relevant_literals(literals);
    budget_.spend(8 * literals.size());
    return literals;
}

/// Z3 returns quietly when the host cancels it.
void SmtCore::charged(const std::function<void()>& call) {
    try {
        call_observed(manager_.limit(), call,
                      [&](uint64_t units) { budget_.spend(units * ticks_per_core_unit); });
    } catch (const default_exception& refusal) {
        tactic::checkpoint(manager_);
        throw nlsat_ext::GiveUp(std::string("incomplete: Z3's core gave up: ") + refusal.what());
    }
    tactic::checkpoint(manager_);
}

}  // namespace clause_nlsat

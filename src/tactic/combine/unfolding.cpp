#include "tactic/combine/unfolding.h"

#include "ast/ast_util.h"
#include "ast/rewriter/var_subst.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/bottom_up.h"
#include "tactic/terms/replacement.h"

namespace clause_nlsat {
namespace {

params_ref with_few_connectives() {
    params_ref parameters;
    parameters.set_bool("elim_and", true);
    return parameters;
}

}  // namespace

Unfolding::Unfolding(ast_manager& manager, nlsat_ext::Budget& budget)
    : manager_(manager),
      budget_(budget),
      recursive_(manager),
      simplify_(manager, with_few_connectives()),
      pinned_(manager),
      definitions_(manager),
      guards_(manager) {}

expr_ref Unfolding::add(expr* formula) {
    const expr_ref result = with_twins(formula);
    find_calls(result);
    guards_.push_back(is_settled(result));
    return result;
}

bool Unfolding::unfold(size_t count) {
    const size_t first = unfolded_;
    for (; unfolded_ < calls_.size() && unfolded_ < first + count; ++unfolded_) {
        app* call = calls_[unfolded_];
        if (!is_ground(call)) {
            if (!std::exchange(functions_.at(call->get_decl()).has_axiom, true)) {
                definitions_.push_back(axiom_for(call->get_decl()));
                find_calls(definitions_.back());
            }
            continue;
        }
        const expr_ref body = body_at(call);
        definitions_.push_back(manager_.mk_eq(call, body));
        find_calls(body);
        guards_.push_back(manager_.mk_implies(is_settled_call(call), is_settled(body)));
    }
    return unfolded_ > first;
}

expr_ref_vector Unfolding::guards() const {
    expr_ref_vector all(guards_);
    for (app* call : std::span(calls_).subspan(unfolded_)) {
        if (is_ground(call)) {
            all.push_back(manager_.mk_not(is_settled_call(call)));
        }
    }
    return all;
}

expr_ref Unfolding::with_twins(expr* term) {
    const auto by_twin = [&](func_decl* function, std::span<expr* const> arguments) -> expr* {
        if (recursive_body(function, recursive_) == nullptr) {
            return nullptr;
        }
        func_decl*& twin = twins_[function];
        if (twin == nullptr) {
            twin = fresh_function_like(function, arguments, manager_);
            func_decl* is_settled =
                manager_.mk_fresh_func_decl(symbol::null, symbol::null, twin->get_arity(),
                                            twin->get_domain(), manager_.mk_bool_sort());
            pinned_.push_back(twin);
            pinned_.push_back(is_settled);
            functions_.emplace(twin, Function{function, is_settled});
        }
        return manager_.mk_app(twin, arguments.size(), arguments.data());
    };
    return {replaced({&term, 1}, by_twin, manager_).get(0), manager_};
}

void Unfolding::find_calls(expr* formula) {
    pinned_.push_back(formula);
    for (std::vector<expr*> pending{formula}; !pending.empty();) {
        expr* term = pending.back();
        pending.pop_back();
        budget_.spend(64);
        if (!visited_.insert(term).second) {
            continue;
        }
        std::ranges::copy(children_of(term), std::back_inserter(pending));
        if (is_app(term) && functions_.contains(to_app(term)->get_decl())) {
            calls_.push_back(to_app(term));
        }
    }
}

/// Simplified, so that calls with equal arguments are one term.
expr_ref Unfolding::body_at(app* call) {
    Function& function = functions_.at(call->get_decl());
    if (function.body == nullptr) {
        pinned_.push_back(with_twins(recursive_body(function.source, recursive_)));
        function.body = to_expr(pinned_.back());
    }
    return simplified(var_subst(manager_)(function.body, call->get_num_args(), call->get_args()));
}

/// For a call with a bound variable, which only matching can unfold.
expr_ref Unfolding::axiom_for(func_decl* twin) {
    const unsigned arity = twin->get_arity();
    ptr_vector<expr> variables;
    svector<symbol> names;
    for (unsigned i = 0; i < arity; ++i) {
        variables.push_back(manager_.mk_var(arity - 1 - i, twin->get_domain(i)));
        names.push_back(symbol(i));
    }
    const app_ref call(manager_.mk_app(twin, variables), manager_);
    expr* pattern = manager_.mk_pattern(call);
    const expr_ref equation(manager_.mk_eq(call, body_at(call)), manager_);
    return {manager_.mk_forall(arity, twin->get_domain(), names.data(), equation, 1, symbol::null,
                               symbol::null, 1, &pattern),
            manager_};
}

/// A branch that is not taken does not count, and nor do the other members of a true disjunction.
expr_ref Unfolding::is_settled(expr* root) {
    const auto parts = [](expr* term) {
        return is_app(term) ? arguments_of(term) : std::span<expr* const>();
    };
    const auto combine = [&](expr* term) {
        expr_ref_vector all(manager_);
        for (expr* part : parts(term)) {
            all.push_back(settled_.at(part));
        }
        if (is_app(term) && functions_.contains(to_app(term)->get_decl())) {
            all.push_back(is_settled_call(to_app(term)));
        } else if (manager_.is_ite(term)) {
            all[1] = manager_.mk_ite(parts(term)[0], all.get(1), all.get(2));
            all.pop_back();
        }
        expr_ref_vector cases(manager_);
        cases.push_back(mk_and(all));
        for (unsigned i = 0; manager_.is_or(term) && i < all.size(); ++i) {
            cases.push_back(manager_.mk_and(all.get(i), parts(term)[i]));
        }
        pinned_.push_back(simplified(mk_or(cases)));
        return to_expr(pinned_.back());
    };
    return {compute_bottom_up(root, settled_, parts, combine), manager_};
}

expr_ref Unfolding::simplified(expr_ref term) {
    simplify_(term);
    return term;
}

expr* Unfolding::is_settled_call(app* call) const {
    return manager_.mk_app(functions_.at(call->get_decl()).is_settled, call->get_num_args(),
                           call->get_args());
}

}  // namespace clause_nlsat

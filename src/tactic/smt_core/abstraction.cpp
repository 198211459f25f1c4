#include "tactic/smt_core/abstraction.h"

#include "ast/array_decl_plugin.h"
#include "tactic/evaluate/interpretation.h"
#include "tactic/terms/fragment.h"
#include "tactic/terms/replacement.h"

namespace clause_nlsat {

expr_ref_vector Abstraction::masked(std::span<expr* const> terms) {
    const auto mask = [&](func_decl* function, std::span<expr* const> arguments) {
        if (is_decl_of(function, arith_family_id, OP_MUL)) {
            return masked_product(function, arguments);
        }
        return needs_mask(function, arguments) ? with_mask(function, arguments) : nullptr;
    };
    return replaced(terms, mask, manager_);
}

expr_ref_vector Abstraction::unmasked(std::span<expr* const> terms) {
    const auto unmask = [&](func_decl* function, std::span<expr* const> arguments) -> expr* {
        // The core's index at which two arrays differ means that only once it has used it.
        if (is_decl_of(function, array_util(manager_).get_family_id(), OP_ARRAY_EXT)) {
            return with_mask(function, arguments);
        }
        const auto known = operators_.find(function);
        return known == operators_.end()
                   ? nullptr
                   : manager_.mk_app(known->second, arguments.size(), arguments.data());
    };
    return replaced(terms, unmask, manager_);
}

void Abstraction::unmask_in(model& values) {
    for (const auto& [key, mask] : masks_) {
        ptr_vector<expr> variables;
        for (unsigned i = 0; i < mask->get_arity(); ++i) {
            variables.push_back(manager_.mk_var(i, mask->get_domain(i)));
        }
        define(mask, manager_.mk_app(operators_.at(mask), variables), values);
    }
}

bool Abstraction::needs_mask(func_decl* function, std::span<expr* const> arguments) const {
    const family_id family = function->get_family_id();
    if (family != arith_family_id) {
        return !is_foreign_operator(function, manager_) && family != label_family_id &&
               family != pattern_family_id;
    }
    switch (function->get_decl_kind()) {
        case OP_NUM:
        case OP_LE:
        case OP_GE:
        case OP_LT:
        case OP_GT:
        case OP_ADD:
        case OP_SUB:
        case OP_UMINUS:
        case OP_TO_REAL:
        case OP_TO_INT:
        case OP_IS_INT:
            return !arithmetic_.is_int_real(function->get_range()) &&
                   !manager_.is_bool(function->get_range());
        case OP_DIV:
        case OP_IDIV:
        case OP_MOD:
        case OP_REM:
            return !arithmetic_.is_numeral(arguments.back()) ||
                   arithmetic_.is_zero(arguments.back());
        default:
            return true;
    }
}

/// The coefficient stays outside, where linear arithmetic sees it.
expr* Abstraction::masked_product(func_decl* product, std::span<expr* const> factors) {
    std::vector<expr*> outside;
    std::vector<expr*> inside;
    for (expr* factor : factors) {
        (arithmetic_.is_numeral(factor) ? outside : inside).push_back(factor);
    }
    if (inside.size() <= 1) {
        return nullptr;
    }
    outside.push_back(with_mask(product, inside));
    return arithmetic_.mk_mul(outside.size(), outside.data());
}

expr* Abstraction::with_mask(func_decl* function, std::span<expr* const> arguments) {
    func_decl*& mask = masks_[{function->get_id(), arguments.size()}];
    if (mask == nullptr) {
        mask = fresh_function_like(function, arguments, manager_);
        pinned_.push_back(function);
        pinned_.push_back(mask);
        operators_.emplace(mask, function);
    }
    return manager_.mk_app(mask, arguments.size(), arguments.data());
}

}  // namespace clause_nlsat

#pragma once

#include <span>

#include "ast/ast.h"

namespace clause_nlsat {

/// A Z3 proof of `false` in one step of arithmetic, as Z3's own nonlinear reasoning gives it.
inline proof_ref refutation_from(std::span<proof* const> premises, ast_manager& manager) {
    return {
        manager.mk_th_lemma(arith_family_id, manager.mk_false(), premises.size(), premises.data()),
        manager};
}

}  // namespace clause_nlsat

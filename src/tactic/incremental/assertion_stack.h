#pragma once

#include <span>
#include <vector>

#include "ast/ast.h"

namespace clause_nlsat {

/// The assertions of a solver as the user gave them, in scopes.
struct AssertionStack {
    expr_ref_vector formulas;
    /// By scope: the position of its first formula.
    std::vector<unsigned> scope_starts{};

    std::span<expr* const> between(size_t first, size_t end) const {
        return {formulas.data() + first, end - first};
    }
};

}  // namespace clause_nlsat

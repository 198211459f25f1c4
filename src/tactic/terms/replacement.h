#pragma once

#include <functional>
#include <span>

#include "ast/ast.h"

namespace clause_nlsat {

/// Gets an operator and its arguments, which are replaced already. Null keeps the operator.
using Replacer = std::function<expr*(func_decl* function, std::span<expr* const> arguments)>;

/// Replaces each application in the terms, also under quantifiers and in their patterns.
expr_ref_vector replaced(std::span<expr* const> terms, const Replacer& replace,
                         ast_manager& manager);

/// A fresh uninterpreted function from the sorts of these arguments to that of the operator.
func_decl* fresh_function_like(func_decl* function, std::span<expr* const> arguments,
                               ast_manager& manager);

}  // namespace clause_nlsat

#pragma once

#include <optional>
#include <span>
#include <string>

#include "ast/arith_decl_plugin.h"
#include "nlsat_ext/problem/relation.h"

// What Z3's operators mean to us.

namespace clause_nlsat {

/// The operator of a term, for messages.
std::string name_of(expr* term);

/// Whether the sort's values can be numeric variables. Those of an uninterpreted sort are only ever
/// compared for equality, so any numbers will do.
bool is_scalar(sort* type, const arith_util& arithmetic);

/// `not`, `and`, `or`, and `=` and `ite` on formulas. Simplification leaves no others.
bool is_connective(expr* formula, ast_manager& manager);

/// The relation of left - right to zero, if the formula compares two scalars.
std::optional<nlsat_ext::Relation> comparison_of(expr* formula, const arith_util& arithmetic);

/// The operands of a polynomial operation. Empty for every other term.
std::span<expr* const> polynomial_operands(expr* term, const arith_util& arithmetic);

/// For `(^ base 1/n)` with n > 1, that n.
std::optional<rational> root_degree(expr* term, const arith_util& arithmetic);

/// A function such as `sin` or `log`, or one of the constants `pi` and `euler`.
bool is_transcendental(expr* term);
/// One of those that is specified only within a domain, such as `log`.
bool is_partial(expr* term);

/// It has a number for a name. Z3 would keep any other name for as long as the process lives.
app* fresh_constant(sort* type, ast_manager& manager);

/// The body with a fresh constant for each bound variable. Those are added to `constants`.
expr_ref opened(quantifier* formula, app_ref_vector& constants);

}  // namespace clause_nlsat

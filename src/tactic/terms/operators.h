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

/// Whether a model chooses the value, given only that equal arguments give equal values: an
/// uninterpreted function of scalars and formulas, or a division, whose divisor may be zero.
bool is_free_function(expr* term, const arith_util& arithmetic);

/// What the value of a term depends on, if it is no polynomial operation, connective or comparison.
enum class Meaning {
    /// Nothing: it is a constant of the problem, or the real or imaginary part of one.
    variable,
    /// Its arguments, and the choices of the model.
    free_function,
    /// Its arguments alone, by the formulas of `Definitions`.
    defined,
    /// Its free terms, and all values of its bound variables.
    quantified,
    /// Something that the engine does not know. It becomes a variable, which keeps `unsat` right.
    unsupported,
};

Meaning meaning_of(expr* term, const arith_util& arithmetic);

/// The body with a fresh constant for each bound variable. Those are added to `constants`.
expr_ref opened(quantifier* formula, app_ref_vector& constants);

}  // namespace clause_nlsat

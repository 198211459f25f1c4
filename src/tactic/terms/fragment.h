#pragma once

#include "tactic/terms/operators.h"

namespace clause_nlsat {

/// What the value of a term depends on. This is the one definition of the terms that we decide.
enum class Meaning {
    /// Its arguments, as a numeral, polynomial operation, comparison or connective. The translation
    /// reads through it, and each other term becomes a variable.
    polynomial,
    /// The same once Z3 has simplified it, as with `abs` and `xor`.
    simplified,
    /// Nothing: it is a constant of the problem, or the real or imaginary part of one.
    variable,
    /// Its arguments and the choices of the model, given only that equal arguments give equal
    /// values: an uninterpreted function, or a division, whose divisor may be zero.
    free_function,
    /// Its arguments alone, by the formulas of `Definitions`.
    defined,
    /// Its argument, by exp, sin or cos, or it is pi. These define all other transcendental terms.
    elementary,
    /// Its base and an exponent that is no number.
    power,
    /// Whether its arguments differ. Simplification expands it unless there are many.
    distinct,
    /// Its free terms, and all values of its bound variables.
    quantified,
    /// Its arguments, by a theory that Z3's core decides for us: arrays, datatypes or bit-vectors.
    foreign,
    /// Something that the engine does not know. As a variable, it keeps `unsat` right.
    unsupported,
};

Meaning meaning_of(expr* term, const arith_util& arithmetic);

/// Whether the engine can have a variable for it.
bool is_scalar_or_formula(expr* term, const arith_util& arithmetic);

/// Whether Z3's core decides the operator for us: it is uninterpreted, Boolean, or one of arrays,
/// datatypes or bit-vectors.
bool is_foreign_operator(func_decl* function, ast_manager& manager);

/// Whether it decides the operator of the term, and the sorts of the term and its arguments.
bool suits_foreign_theories(expr* term, const arith_util& arithmetic);

/// Whether the term's definition needs real arithmetic alone, so that it may have a bound variable.
bool has_real_definition(expr* term, const arith_util& arithmetic);

}  // namespace clause_nlsat

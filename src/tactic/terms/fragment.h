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
    /// Whether its arguments differ. Simplification expands it unless there are many.
    distinct,
    /// Its free terms, and all values of its bound variables.
    quantified,
    /// Something that the engine does not know. As a variable, it keeps `unsat` right.
    unsupported,
};

Meaning meaning_of(expr* term, const arith_util& arithmetic);

/// Whether the term's definition needs real arithmetic alone, so that it may have a bound variable.
bool has_real_definition(expr* term, const arith_util& arithmetic);

/// What decides whether a check is for us. It holds of formulas that are not simplified yet.
struct Traits {
    bool is_nonlinear = false;
    bool is_supported = true;
};

/// Adds up the traits of one formula after another, and reads what they share once.
class FragmentScan {
public:
    FragmentScan(ast_manager& manager, Traits so_far) : arithmetic_(manager), traits_(so_far) {}

    Traits add(expr* formula);

    /// These get each term after its arguments.
    void operator()(var* bound);
    void operator()(quantifier* formula);
    void operator()(app* term);

private:
    bool is_supported(app* term) const;

    arith_util arithmetic_;
    Traits traits_;
    expr_mark visited_;
    expr_mark varying_;
};

}  // namespace clause_nlsat

#pragma once

#include <string>
#include <variant>

#include "ast/ast.h"
#include "nlsat_ext/algebraic/calculator.h"

namespace clause_nlsat {

/// A value of an uninterpreted sort. Different terms are different elements.
struct Element {
    expr* term;
};

/// An array, a word or a value of another sort that is not ours: a term that Z3's evaluator reads
/// as that, with values in the place of its numeric operands.
struct Foreign {
    expr* term;
};

/// In place of a value that could not be found.
struct Undecided {
    /// As a reason for `unknown`.
    std::string reason;
    /// Whether an operator of another theory is to blame, rather than a limit or a quantifier.
    bool is_foreign = false;
};

using Value = std::variant<bool, nlsat_ext::Quantity, Element, Foreign, Undecided>;

inline bool is_undecided(const Value& value) {
    return std::holds_alternative<Undecided>(value);
}

inline bool has_truth(const Value& value, bool truth) {
    return std::holds_alternative<bool>(value) && std::get<bool>(value) == truth;
}

}  // namespace clause_nlsat

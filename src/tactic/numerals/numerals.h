#pragma once

#include <unordered_map>

#include "ast/arith_decl_plugin.h"
#include "nlsat_ext/elementary/symbolic_calculator.h"

namespace clause_nlsat {

/// Z3's numerals, as numbers of one calculator.
///
/// A `root-obj` holds only a polynomial and an interval. For those that were written here, this
/// remembers how they relate to each other, without which a zero can be too hard to prove.
class Numerals {
public:
    Numerals(ast_manager& manager, nlsat_ext::Budget& budget)
        : arithmetic_(manager), budget_(budget), calculator_(budget), pinned_(manager) {}

    nlsat_ext::SymbolicCalculator& calculator() { return calculator_; }

    /// Of a rational or an irrational numeral.
    nlsat_ext::Quantity read(expr* numeral);
    /// A numeral, or for a number with symbols a term such as `(sin 1.0)`. It lives as long as this
    /// object. The sort is `Int` or `Real`.
    expr* write(const nlsat_ext::Quantity& number, sort* type);
    /// The number if it is algebraic, and else a rational that agrees with it to some 12 digits.
    nlsat_ext::Algebraic approximation(const nlsat_ext::Quantity& number);

    /// An unknown is written as a constant that no model interprets.
    bool has_unknowns() const { return !unknowns_.empty(); }
    std::optional<nlsat_ext::Quantity> unknown_named(expr* constant) const;
    void adopt_unknowns_of(const Numerals& other);

private:
    nlsat_ext::Algebraic root_in(expr* numeral);
    expr* root_object(const nlsat_ext::Algebraic& value);
    expr_ref term_for(const nlsat_ext::Polynomial& polynomial, const nlsat_ext::Integer& divisor);
    expr* term_for(nlsat_ext::NumVar var);

    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
    nlsat_ext::SymbolicCalculator calculator_;
    expr_ref_vector pinned_;
    std::unordered_map<expr*, nlsat_ext::Quantity> irrationals_;
    /// By the calculator's variable.
    std::map<nlsat_ext::NumVar, expr*> terms_;
    std::vector<std::pair<expr*, nlsat_ext::NumVar>> unknowns_;
};

}  // namespace clause_nlsat

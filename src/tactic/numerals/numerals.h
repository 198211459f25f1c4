#pragma once

#include <unordered_map>

#include "ast/arith_decl_plugin.h"
#include "nlsat_ext/algebraic/calculator.h"

namespace clause_nlsat {

/// Z3's numerals, as numbers of one calculator.
///
/// A `root-obj` holds only a polynomial and an interval. For those that were written here, this
/// remembers how they relate to each other, without which a zero can be too hard to prove.
class Numerals {
public:
    Numerals(ast_manager& manager, nlsat_ext::Budget& budget)
        : arithmetic_(manager), budget_(budget), calculator_(budget), pinned_(manager) {}

    nlsat_ext::Calculator& calculator() { return calculator_; }

    /// Of a rational or an irrational numeral.
    nlsat_ext::Quantity read(expr* numeral);
    /// The numeral lives as long as this object. The sort is `Int` or `Real`.
    expr* write(const nlsat_ext::Quantity& number, sort* type);

private:
    nlsat_ext::Algebraic root_in(expr* numeral);
    expr* root_object(const nlsat_ext::Algebraic& value);

    arith_util arithmetic_;
    nlsat_ext::Budget& budget_;
    nlsat_ext::Calculator calculator_;
    expr_ref_vector pinned_;
    std::unordered_map<expr*, nlsat_ext::Quantity> irrationals_;
};

}  // namespace clause_nlsat

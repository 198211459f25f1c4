#pragma once

#include "ast/arith_decl_plugin.h"
#include "ast/bv_decl_plugin.h"

namespace clause_nlsat {

/// Bit-vectors as bounded integers. The *number* of a word w is the term `(ubv_to_int w)`, and the
/// formulas here tie it to the numbers of the operands of w.
///
/// They hold in every model, but need not say all: Z3's core has the last word on each model.
class WordDefinitions {
public:
    explicit WordDefinitions(ast_manager& manager)
        : manager_(manager), arithmetic_(manager), words_(manager), pinned_(manager) {}

    /// For the number of a word, or a predicate of words. Otherwise it is `true`.
    expr_ref of(app* term);

private:
    expr* number_definition(app* word);
    expr* exact_number(app* word);
    expr* bitwise_bounds(app* word);
    expr* comparison(app* predicate);
    expr* congruent_to(expr* word);
    expr* quotient(app* word);
    expr* shift(app* word);

    expr* number(expr* word);
    expr* signed_number(expr* word);
    expr* wrapped(expr* value, unsigned width);
    expr* power_of_two(unsigned exponent);
    expr* is_negative(expr* value);
    expr* kept(expr* term);

    ast_manager& manager_;
    arith_util arithmetic_;
    bv_util words_;
    expr_ref_vector pinned_;
};

}  // namespace clause_nlsat

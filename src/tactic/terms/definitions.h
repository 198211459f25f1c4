#pragma once

#include "ast/arith_decl_plugin.h"
#include "tactic/terms/sharing.h"

namespace clause_nlsat {

/// Formulas that hold in every model, and tie a term that became a variable to its arguments. They
/// agree with Z3's evaluator.
class Definitions {
public:
    Definitions(ast_manager& manager, const Sharing& sharing)
        : manager_(manager), arithmetic_(manager), sharing_(sharing) {}

    /// `true` if nothing is known.
    expr_ref of(expr* term);
    /// Ackermann's constraint on two applications of one function: equal arguments, equal values.
    expr_ref congruence(app* first, app* second);
    /// An equal term that needs one variable fewer, or null.
    expr_ref replacement(expr* term);
    /// Moves a comparison with a number into the branches of an `ite`, which then needs no
    /// variable. Any other formula stays as it is.
    expr_ref lifted(expr* formula);

private:
    /// The tree of choices below the term, with `leaf(branch)` in the place of each branch.
    template <typename Leaf>
    expr* choices(app* term, Leaf leaf);
    expr* conditional(app* term);
    expr* quotient(app* term);
    expr* euclidean_division(expr* dividend, expr* divisor);
    expr* floor(app* term);
    expr* root(app* term, const rational& degree);
    expr* zero_like(expr* term) {
        return arithmetic_.mk_numeral(rational(0), arithmetic_.is_int(term));
    }
    expr* is_zero(expr* term) { return manager_.mk_eq(term, zero_like(term)); }

    ast_manager& manager_;
    arith_util arithmetic_;
    const Sharing& sharing_;
};

}  // namespace clause_nlsat

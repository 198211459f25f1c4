#pragma once

#include <unordered_map>

#include "nlsat_ext/poly/fraction.h"
#include "nlsat_ext/problem/problem.h"
#include "tactic/terms/definitions.h"

namespace clause_nlsat {

/// Expands scalar terms to polynomials, without recursion on their depth.
class TermTranslator {
public:
    using Fraction = nlsat_ext::Fraction;

    TermTranslator(nlsat_ext::Problem& problem, ast_manager& manager, Definitions& definitions,
                   UndoLog& undo, nlsat_ext::Budget& budget);

    /// Each subterm that is not a polynomial operation gets a variable. Throws
    /// `nlsat_ext::GiveUp`, and soon, if the polynomial passes a size limit.
    const Fraction& expand(expr* root);
    /// A positive multiple of left - right.
    nlsat_ext::Polynomial scaled_difference(expr* left, expr* right);
    /// The same with a variable for each sum inside a product. Nothing if there is no such sum.
    /// Call it after `scaled_difference`.
    std::optional<nlsat_ext::WrittenForm> written_difference(expr* left, expr* right);

    /// The term that each numeric variable stands for.
    const expr_ref_vector& variables() const { return variables_; }

private:
    using Table = std::unordered_map<expr*, Fraction>;

    const Fraction& expand_blindly(expr* root);
    void check_expansion(expr* root);
    bool has_inner_sum(expr* term) const;
    std::span<expr* const> operands(expr* term);
    Fraction leaf(expr* term);
    Fraction combine(app* term, const Table& parts);
    Fraction sum(app* term, const Table& parts);

    arith_util arithmetic_;
    nlsat_ext::Problem& problem_;
    Definitions& definitions_;
    UndoLog& undo_;
    nlsat_ext::Budget& budget_;
    expr_ref_vector variables_;
    Table expanded_;
    std::unordered_map<expr*, expr*> replacements_;
    expr_ref_vector pinned_;
};

}  // namespace clause_nlsat

#pragma once

#include <span>

#include "ast/arith_decl_plugin.h"
#include "ast/bv_decl_plugin.h"
#include "ast/recfun_decl_plugin.h"

namespace clause_nlsat {

/// What decides whether a check is for us, and how we go about it. It holds of formulas that are
/// not simplified yet, of the recursive definitions that they use, and of the functions that they
/// name, as in `(_ map f)`.
struct Traits {
    bool has_products = false;
    bool has_word_products = false;
    bool converts_words = false;
    bool has_recursion = false;
    /// Such as `sin`, or a power that is no product.
    bool has_elementary_functions = false;
    bool has_partial_functions = false;
    /// Quantifiers, functions, arrays, datatypes or bit-vectors.
    bool has_work_for_smt_core = false;

    bool is_nonlinear() const { return has_products || (has_word_products && converts_words); }
};

/// Adds up the traits of one formula after another, and reads what they share once.
class TraitScan {
public:
    explicit TraitScan(ast_manager& manager, Traits so_far = {})
        : arithmetic_(manager),
          words_(manager),
          definitions_(manager),
          traits_(so_far),
          applications_(manager) {}

    Traits add(expr* formula);
    Traits add(std::span<expr* const> formulas);

    /// These get each term after its arguments.
    void operator()(var* bound) { varying_.mark(bound); }
    void operator()(quantifier* formula);
    void operator()(app* term);

private:
    void add_application_of(func_decl* function);

    arith_util arithmetic_;
    bv_util words_;
    recfun::util definitions_;
    Traits traits_;
    /// Of the named functions.
    expr_ref_vector applications_;
    std::vector<expr*> pending_;
    expr_mark visited_;
    expr_mark varying_;
};

}  // namespace clause_nlsat

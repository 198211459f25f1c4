#pragma once

#include <span>
#include <unordered_map>
#include <unordered_set>

#include "ast/recfun_decl_plugin.h"
#include "ast/rewriter/th_rewriter.h"
#include "nlsat_ext/support/budget.h"

namespace clause_nlsat {

/// Puts an uninterpreted *twin* in the place of each recursive function, and states the definition
/// for more and more of its calls.
class Unfolding {
public:
    Unfolding(ast_manager& manager, nlsat_ext::Budget& budget);

    /// The formula with twins. Its calls are the first to be unfolded.
    expr_ref add(expr* formula);
    /// Unfolds so many calls, the oldest first. Returns false if none was left.
    bool unfold(size_t count);

    /// They hold in every model, with each twin read as its function.
    const expr_ref_vector& definitions() const { return definitions_; }
    /// With these, the values of the formulas depend on no call that is not unfolded.
    expr_ref_vector guards() const;

private:
    struct Function {
        func_decl* source;
        /// True of the arguments at which the unfolded calls give the function its value.
        func_decl* is_settled;
        /// With twins. Null until the first call is unfolded.
        expr* body = nullptr;
        bool has_axiom = false;
    };

    expr_ref with_twins(expr* term);
    void find_calls(expr* formula);
    expr_ref body_at(app* call);
    expr_ref axiom_for(func_decl* twin);
    expr_ref is_settled(expr* root);
    expr_ref simplified(expr_ref term);
    expr* is_settled_call(app* call) const;

    ast_manager& manager_;
    nlsat_ext::Budget& budget_;
    recfun::util recursive_;
    th_rewriter simplify_;
    ast_ref_vector pinned_;
    std::unordered_map<func_decl*, func_decl*> twins_;
    /// By twin.
    std::unordered_map<func_decl*, Function> functions_;
    std::unordered_set<expr*> visited_;
    std::unordered_map<expr*, expr*> settled_;
    std::vector<app*> calls_;
    size_t unfolded_ = 0;
    expr_ref_vector definitions_;
    expr_ref_vector guards_;
};

}  // namespace clause_nlsat

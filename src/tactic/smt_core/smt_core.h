#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "model/model.h"
#include "nlsat_ext/support/budget.h"
#include "params/smt_params.h"
#include "smt/smt_kernel.h"

namespace clause_nlsat {

/// Z3's SMT core, with its theories and its matching of quantifiers. Z3 has no switch for all of
/// its nonlinear reasoning, so no nonlinear term may come here.
///
/// Its work is charged to the budget. After an exception it is fit only to be destroyed.
class SmtCore {
public:
    SmtCore(ast_manager& manager, nlsat_ext::Budget& budget);

    /// They may change between checks.
    smt_params& settings() { return settings_; }
    void require(expr* formula);
    /// Gives `l_undef` where Z3 is incomplete.
    lbool check(std::span<expr* const> assumptions);

    /// After `l_false`: the positions of the assumptions that it needs, in increasing order.
    std::vector<size_t> needed() const;
    /// After any other result. The model may be null.
    model_ref found();
    expr_ref_vector relevant_literals();

private:
    void charged(const std::function<void()>& call);

    ast_manager& manager_;
    nlsat_ext::Budget& budget_;
    smt_params settings_;
    smt::kernel kernel_;
    expr_ref_vector pinned_;
    /// By assumption: the Boolean constant that implies it.
    std::unordered_map<expr*, expr*> selectors_;
    std::vector<expr*> assumed_selectors_;
};

}  // namespace clause_nlsat

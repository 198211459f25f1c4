#pragma once

#include <exception>

#include "tactic/decide/job.h"
#include "tactic/decide/real_universal.h"
#include "tactic/decide/refiner.h"

namespace clause_nlsat {

/// The engine sees a quantified formula as a Boolean. This checks what a model claims about those,
/// and says more about one only after a model was wrong about it.
class QuantifierCheck : public Refiner {
public:
    /// The question is that of the check in progress.
    QuantifierCheck(Translation& translation, const nlsat_ext::Question& question,
                    const nlsat_ext::Context& context, const Job& job)
        : translation_(translation), question_(question), job_(job), real_work_(context) {}

    bool accept_or_refine(nlsat_ext::Model& model) override;

private:
    struct Prepared {
        std::unique_ptr<Universal> universal;
        /// Why real arithmetic cannot read it, if so.
        std::exception_ptr obstacle;
    };

    std::vector<NamedFormula> claims_relied_on(const nlsat_ext::Model& model) const;
    /// The formula itself for `forall`, and its negation for `exists`.
    expr_ref claim_about(quantifier* formula) const;
    /// Gives the formula's parameters values in later models. Returns whether the problem grew.
    bool prepare_universal(quantifier* formula);
    /// Instances need not come to an end. So a formula with an obstacle throws that, once the check
    /// has spent `limit`.
    void confirm_or_refute(quantifier* formula, const nlsat_ext::Model& model,
                           nlsat_ext::Ticks limit, expr_ref_vector& lemmas);

    Translation& translation_;
    const nlsat_ext::Question& question_;
    const Job& job_;
    RealWork real_work_;
    std::unordered_map<expr*, Prepared> universals_;
    size_t refuted_claims_ = 0;
};

}  // namespace clause_nlsat

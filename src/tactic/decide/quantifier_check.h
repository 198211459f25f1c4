#pragma once

#include "tactic/decide/refiner.h"
#include "tactic/translate/formula_translation.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The engine sees a quantified formula as a Boolean. This checks what a model claims about those,
/// and eliminates the quantifiers of one only after a model was wrong about it.
class QuantifierCheck : public Refiner {
public:
    /// The question is that of the check in progress.
    QuantifierCheck(Translation& translation, const nlsat_ext::Question& question,
                    const nlsat_ext::Context& context)
        : translation_(translation), question_(question), context_(context) {}

    bool accept_or_refine(nlsat_ext::Model& model) override;

private:
    /// That a formula holds for all values.
    struct Universal {
        std::unique_ptr<FormulaTranslation> translation;
        bool is_eliminated = false;
        /// The last values of its parameters at which it held.
        std::optional<std::vector<nlsat_ext::Algebraic>> confirmed_at;
    };

    std::vector<NamedFormula> claims_relied_on(const nlsat_ext::Model& model) const;
    /// The formula itself for `forall`, and its negation for `exists`.
    expr_ref claim_about(quantifier* formula) const;
    /// Gives the formula's parameters values in later models. Returns whether the problem grew.
    bool prepare_universal(quantifier* formula);
    void confirm_or_eliminate(quantifier* formula, const nlsat_ext::Model& model);

    Translation& translation_;
    const nlsat_ext::Question& question_;
    const nlsat_ext::Context& context_;
    std::unordered_map<expr*, Universal> universals_;
    size_t eliminations_ = 0;
};

}  // namespace clause_nlsat

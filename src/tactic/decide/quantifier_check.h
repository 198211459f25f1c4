#pragma once

#include "tactic/decide/refiner.h"
#include "tactic/translate/formula_translation.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The engine sees a quantified formula as a Boolean. This checks what a model claims about those,
/// and eliminates the quantifiers of one only after a model was wrong about it.
class QuantifierCheck : public Refiner {
public:
    QuantifierCheck(Translation& translation, const nlsat_ext::Context& context)
        : translation_(translation), context_(context) {}

    bool accept_or_refine(nlsat_ext::Model& model) override;

private:
    /// That a formula holds for all values.
    struct Universal {
        std::unique_ptr<FormulaTranslation> translation;
        bool is_eliminated = false;
    };

    std::vector<NamedFormula> claims_relied_on(const nlsat_ext::Model& model) const;
    bool confirm_or_refine_universal(quantifier* formula, const nlsat_ext::Model& model);
    nlsat_ext::Point parameter_values(const FormulaTranslation& own, const nlsat_ext::Model& model);

    Translation& translation_;
    const nlsat_ext::Context& context_;
    std::unordered_map<expr*, Universal> universals_;
};

}  // namespace clause_nlsat

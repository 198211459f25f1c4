#pragma once

#include "tactic/translate/formula_translation.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The engine sees a quantified formula as a Boolean. This checks what a model claims about those,
/// and eliminates the quantifiers of one only after a model was wrong about it.
class QuantifierCheck {
public:
    QuantifierCheck(Translation& translation, const nlsat_ext::Context& context)
        : translation_(translation), context_(context) {}

    /// Returns false, after adding to the translation, if the model may be wrong.
    bool confirm_or_refine(const nlsat_ext::Model& model);

private:
    /// That a formula holds for all values.
    struct Universal {
        std::unique_ptr<FormulaTranslation> translation;
        bool is_eliminated = false;
    };

    std::vector<Translation::Boolean> claims_relied_on(const nlsat_ext::Model& model) const;
    bool confirm_or_refine_universal(quantifier* formula, const nlsat_ext::Model& model);
    nlsat_ext::Point parameter_values(const FormulaTranslation& own, const nlsat_ext::Model& model);

    Translation& translation_;
    const nlsat_ext::Context& context_;
    std::unordered_map<expr*, Universal> universals_;
};

}  // namespace clause_nlsat

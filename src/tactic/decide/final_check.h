#pragma once

#include "tactic/decide/decide_goal.h"
#include "tactic/preprocess/preprocessing.h"

namespace clause_nlsat {

/// A model did not pass the final check. The text says why.
class UnconfirmedModel : public nlsat_ext::GiveUp {
public:
    using GiveUp::GiveUp;
};

/// Evaluates formulas as the user gave them, in the model that the user will get, and
/// adds to the model whatever that had to choose. Unless all are true, it counts the event and
/// throws `UnconfirmedModel`.
///
/// If the model has unknowns, it proves that the formulas hold for some values of those, and then
/// rounds them.
void confirm_model(model& values, std::span<expr* const> formulas, Preprocessing& preprocessing,
                   Numerals& numerals, const Job& job);

/// The same check with bounded effort, for a model that is only a guess. That it fails is no fault.
bool is_right_guess(model& values, std::span<expr* const> formulas, Preprocessing& preprocessing,
                    const Job& job);

}  // namespace clause_nlsat

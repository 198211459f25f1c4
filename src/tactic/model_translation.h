#pragma once

#include "model/model.h"
#include "nlsat_ext/formula/model.h"
#include "tactic/goal_translation.h"

namespace clause_nlsat {

/// The model of the goal. Throws `nlsat_ext::GiveUp` with the reason if the engine's model is none:
/// a variable stands for more than a constant, or an integer has a fractional value.
model_ref translate_model(const nlsat_ext::Model& source, const Translation& translation,
                          nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

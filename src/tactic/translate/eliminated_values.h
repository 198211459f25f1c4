#pragma once

#include "ast/converters/generic_model_converter.h"
#include "tactic/translate/model_translation.h"

namespace clause_nlsat {

/// Gives values to the variables that a step of preprocessing eliminated. Z3's evaluator takes
/// seconds to add two numbers of degree 12, so it does not get polynomials in irrational values.
void add_eliminated_values(const generic_model_converter& step, ExactModel& model,
                           nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

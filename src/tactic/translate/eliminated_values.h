#pragma once

#include "ast/converters/generic_model_converter.h"
#include "tactic/numerals/numerals.h"

namespace clause_nlsat {

/// Gives values to the variables that a step of preprocessing eliminated, and removes those that it
/// made. Z3's converter would take seconds to add two numbers of degree 12, and heed no limit.
/// Throws `nlsat_ext::GiveUp` if a value passes a size limit.
void add_eliminated_values(const generic_model_converter& step, model& values, Numerals& numerals,
                           nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

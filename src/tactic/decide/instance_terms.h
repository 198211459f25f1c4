#pragma once

#include <span>

#include "model/model.h"
#include "tactic/numerals/numerals.h"

namespace clause_nlsat {

/// Instances of a formula that are false in a model, as the formula is. In one, the unknowns are
/// replaced by their values. In another, if there is one, by terms that may serve in other models
/// too: what a comparison of the formula gives when it is solved for the unknown, or one of the
/// constants.
///
/// Any terms give a true instance of a true claim, so no answer depends on this choice.
expr_ref_vector instances_of(const expr_ref& formula, const app_ref_vector& unknowns,
                             std::span<expr* const> constants, model& values, Numerals& numerals,
                             nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

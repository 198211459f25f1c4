#pragma once

#include "nlsat_ext/elementary/realisation.h"
#include "nlsat_ext/poly/poly_cache.h"
#include "tactic/translate/goal_translation.h"

namespace clause_nlsat {

/// The other refiners have accepted the model. This adds to the demands what keeps them content
/// when values change: the variables that they have read are pinned, and divisors stay away from
/// zero.
void demand_what_was_accepted(const nlsat_ext::Model& model, Translation& translation,
                              nlsat_ext::Demands& demands, nlsat_ext::PolyCache& polys);

}  // namespace clause_nlsat

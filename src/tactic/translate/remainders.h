#pragma once

#include "nlsat_ext/problem/remainder_relations.h"
#include "tactic/terms/term_translation.h"

namespace clause_nlsat {

/// The divisions by a variable whose remainders are among the numeric variables from `first` on.
std::vector<nlsat_ext::Division> divisions_from(nlsat_ext::NumVar first, TermTranslator& terms);

/// Adds the cases of each relation among their remainders.
void relate_remainders(std::span<const nlsat_ext::Division> divisions, nlsat_ext::Problem& problem,
                       nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

#pragma once

#include "tactic/terms/term_translation.h"

namespace clause_nlsat {

/// The literal for `left ~ right`, where those are the formula's arguments.
nlsat_ext::Literal polynomial_literal(app* formula, nlsat_ext::Relation relation,
                                      TermTranslator& terms, nlsat_ext::Problem& problem);

/// Adds a formula that `is_nested_univariate`, as a clause for each gap in its solutions.
void require_univariate(expr* formula, const nlsat_ext::Origin& origin, TermTranslator& terms,
                        nlsat_ext::Problem& problem, nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

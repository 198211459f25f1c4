#pragma once

#include "tactic/terms/term_translation.h"

namespace clause_nlsat {

/// Unless the divisor is zero, dividend = divisor * quotient + remainder, with a remainder from
/// zero to below the divisor's magnitude. All variables are integers.
struct Division {
    nlsat_ext::Polynomial dividend;
    nlsat_ext::Polynomial divisor;
    nlsat_ext::NumVar quotient;
    nlsat_ext::NumVar remainder;
};

/// The divisions by a variable whose remainders are among the numeric variables from `first` on.
std::vector<Division> divisions_from(nlsat_ext::NumVar first, TermTranslator& terms);

/// If a combination of dividends is a constant modulo their divisor, so is that of their
/// remainders, which is small. This adds the cases of each such combination, since branching on
/// quotients never finds them.
void relate_remainders(std::span<const Division> divisions, nlsat_ext::Problem& problem,
                       nlsat_ext::Budget& budget);

}  // namespace clause_nlsat

#pragma once

#include "nlsat_ext/engines/identities/method.h"

namespace nlsat_ext {

/// Products of the inequalities and multiples of the equations that add up to a contradiction, of
/// growing degree. This is Handelman's form of the Positivstellensatz.
std::unique_ptr<Method> by_products(Case known);

/// The same with a sum of squares for each product. Where the identity only shows that some squares
/// are zero, `go_on` gets the case with those equations.
std::unique_ptr<Method> by_squares(Case known, MakeMethod go_on);

}  // namespace nlsat_ext

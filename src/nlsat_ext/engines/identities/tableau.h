#pragma once

#include "nlsat_ext/engines/identities/method.h"

namespace nlsat_ext {

/// Refutes the problem by cases on its clauses. `make` gets each case with a literal of every
/// clause. A contradiction that does not rest on a literal spares the other cases of its clause.
std::unique_ptr<Method> make_tableau(const Problem& problem, Argument& argument, MakeMethod make);

}  // namespace nlsat_ext

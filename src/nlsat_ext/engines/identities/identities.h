#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// Refutes as people do by hand: it splits into cases, rewrites by the equations, cancels factors,
/// and ends each case with a polynomial identity whose signs cannot be. Each of its lemmas has a
/// `Derivation`. It gives up at the first case that no method refutes.
std::unique_ptr<Procedure> make_identities(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/procedure/procedure.h"

namespace nlsat_ext {

/// After Borralleras and others: confines enough integers to a few values that their cases make the
/// problem linear, and widens the domains that a refutation has used.
std::unique_ptr<Procedure> make_small_domains(const Problem& problem, const Context& context);

}  // namespace nlsat_ext

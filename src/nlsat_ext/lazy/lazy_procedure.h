#pragma once

#include "nlsat_ext/lazy/theory.h"

namespace nlsat_ext {

/// Lazy SMT solving: the search, with every atom as a plain Boolean, proposes literals. The theory
/// checks them together, and each core that it finds becomes a clause.
std::unique_ptr<Procedure> make_lazy_procedure(const Problem& problem, const Context& context,
                                               Theory theory);

}  // namespace nlsat_ext

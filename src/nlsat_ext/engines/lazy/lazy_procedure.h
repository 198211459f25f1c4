#pragma once

#include "nlsat_ext/engines/lazy/theory.h"

namespace nlsat_ext {

/// What a theory gets of a proposal.
enum class Feeding {
    /// Only the literals that its own models break, so that cores stay small. Atoms are factored.
    on_demand,
    /// A literal of each clause, as it is, and all of each clause that blocks a model.
    whole,
};

/// Lazy SMT solving: the search, with every atom as a plain Boolean, proposes literals. The theory
/// checks them together, and each core that it finds becomes a clause.
std::unique_ptr<Procedure> make_lazy_procedure(const Problem& problem, const Context& context,
                                               Theory theory, Feeding feeding = Feeding::on_demand);

}  // namespace nlsat_ext

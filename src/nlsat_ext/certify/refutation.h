#pragma once

#include "nlsat_ext/certify/term_graph.h"
#include "nlsat_ext/support/options.h"

namespace nlsat_ext {

/// Refutes the assertions anew, with only such steps as a certificate can state, and returns its
/// lines. Returns nothing if the clauses that it makes of them have a model.
std::optional<std::string> refutation_text(std::span<const Literal> assertions, TermGraph& terms,
                                           const Options& options, Budget& budget);

}  // namespace nlsat_ext

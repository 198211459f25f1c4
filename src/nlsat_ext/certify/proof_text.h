#pragma once

#include "nlsat_ext/certify/proof.h"

namespace nlsat_ext {

/// The lines of a certificate that derive this step's clause, with just the terms and steps that it
/// needs. docs/certificates.md has the format.
std::string proof_text(Proof& proof, StepId last, const TermGraph& terms, Budget& budget);

}  // namespace nlsat_ext

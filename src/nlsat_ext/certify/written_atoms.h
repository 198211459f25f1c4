#pragma once

#include "nlsat_ext/certify/proof.h"

namespace nlsat_ext {

/// What the engine `bounds` adds to a problem, with proofs: for the atoms of these clauses,
/// equivalent ones as they were written or with their squares completed, and the definitions of
/// their abbreviations.
std::vector<ProvedClause> written_atoms(std::span<const ProvedClause> clauses, TermGraph& terms,
                                        Proof& proof, Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/certify/proof.h"

namespace nlsat_ext {

/// The cases of each `RemainderRelation` among the divisions of these terms.
std::vector<ProvedClause> remainder_cases(TermGraph& terms, Proof& proof, Budget& budget);

}  // namespace nlsat_ext

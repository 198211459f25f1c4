#pragma once

#include <vector>

#include "nlsat_ext/poly/poly_cache.h"
#include "nlsat_ext/search/clause.h"
#include "nlsat_ext/trace/provenance.h"

namespace nlsat_ext {

/// What outlives a run of the search. It stays valid wherever the run is interrupted.
struct Knowledge {
    Knowledge(const Problem& problem, Budget& budget)
        : atoms(problem.atoms()), polys(problem.store(), budget) {}

    /// The problem's atoms, then those of lemmas.
    AtomTable atoms;
    PolyCache polys;
    Provenance provenance;
    /// Handed from one run to the next.
    std::vector<Clause> lemmas;
    uint64_t conflicts = 0;
};

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/problem/model.h"

namespace nlsat_ext {

/// What the clauses in one variable alone say about it.
struct Confinement {
    IntervalSet allowed = IntervalSet::all();
    Origin origin;
    /// The positions of those clauses.
    std::vector<size_t> clauses;

    /// The signs of the allowed values.
    Relation signs() const;
};

/// By variable.
std::vector<Confinement> confinements(const Problem& problem, Budget& budget);

}  // namespace nlsat_ext

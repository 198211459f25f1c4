#pragma once

#include <vector>

#include "nlsat_ext/algebraic/interval_set.h"
#include "nlsat_ext/problem/atom_table.h"

namespace nlsat_ext {

/// A literal with one unassigned variable, and the values of that variable that satisfy it.
struct Restriction {
    Literal literal;
    IntervalSet allowed;
};

/// A minimal subset of `candidates` that, together with `culprit`, leaves `var` no value. Simple
/// polynomials are preferred, then earlier candidates. The culprit is the first literal returned.
std::vector<Literal> minimal_clash(const Restriction& culprit, std::vector<Restriction> candidates,
                                   NumVar var, const AtomTable& atoms);

}  // namespace nlsat_ext

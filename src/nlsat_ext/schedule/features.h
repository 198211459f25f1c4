#pragma once

#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// All that the schedule knows about a problem.
struct Features {
    explicit Features(const Problem& problem);

    /// The highest total degree of an atom.
    uint32_t degree = 0;
    size_t atoms = 0;
    /// Those of a degree above six.
    size_t steep_atoms = 0;
    size_t clauses = 0;
    size_t unit_clauses = 0;
    size_t unit_equations = 0;
    size_t blocking_clauses = 0;
    /// With the integers.
    size_t numerics = 0;
    size_t integers = 0;

    /// Enough equations to leave few variables free.
    bool is_mostly_equations() const {
        return unit_equations >= 2 && 2 * unit_equations >= numerics &&
               2 * unit_clauses >= clauses - blocking_clauses;
    }
    bool is_mostly_integer() const { return 2 * integers > numerics; }
    /// As when someone lists the solutions of a system.
    bool blocks_solutions() const {
        return blocking_clauses > 0 && is_mostly_equations() && !is_mostly_integer();
    }
    bool is_mostly_conjunction() const { return 2 * unit_clauses >= clauses; }
};

}  // namespace nlsat_ext

#pragma once

#include <array>
#include <cstdint>

namespace nlsat_ext {

struct Statistics {
    uint64_t conflicts = 0;
    /// Decisions on literals and Boolean variables.
    uint64_t decisions = 0;
    /// Literals implied by a clause.
    uint64_t propagations = 0;
    /// Literals implied by the feasible set of a real variable.
    uint64_t real_propagations = 0;
    /// Decisions on real variables.
    uint64_t stages = 0;
    uint64_t irrational_assignments = 0;
    uint64_t path_cases = 0;
    uint64_t block_cases = 0;
    uint64_t semantic_splits = 0;
    uint64_t unsat_shortcuts = 0;
    uint64_t explanations = 0;
    uint64_t restarts = 0;
    uint64_t deleted_lemmas = 0;
    uint64_t solved_by_search = 0;
};

struct Counter {
    const char* name;
    uint64_t Statistics::*value;
};

/// The counters under the names that users see. Released names never change.
inline constexpr std::array counters{
    Counter{"clause-nlsat-conflicts", &Statistics::conflicts},
    Counter{"clause-nlsat-decisions", &Statistics::decisions},
    Counter{"clause-nlsat-propagations", &Statistics::propagations},
    Counter{"clause-nlsat-real-propagations", &Statistics::real_propagations},
    Counter{"clause-nlsat-stages", &Statistics::stages},
    Counter{"clause-nlsat-irrational-assignments", &Statistics::irrational_assignments},
    Counter{"clause-nlsat-path-cases", &Statistics::path_cases},
    Counter{"clause-nlsat-block-cases", &Statistics::block_cases},
    Counter{"clause-nlsat-semantic-splits", &Statistics::semantic_splits},
    Counter{"clause-nlsat-unsat-shortcuts", &Statistics::unsat_shortcuts},
    Counter{"clause-nlsat-explanations", &Statistics::explanations},
    Counter{"clause-nlsat-restarts", &Statistics::restarts},
    Counter{"clause-nlsat-deleted-lemmas", &Statistics::deleted_lemmas},
    Counter{"clause-nlsat-solved-by-search", &Statistics::solved_by_search},
};

}  // namespace nlsat_ext

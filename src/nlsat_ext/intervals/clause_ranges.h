#pragma once

#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/intervals/range.h"
#include "nlsat_ext/problem/problem.h"

namespace nlsat_ext {

/// Holds a variable's value in each model of the problem.
struct ProvenRange {
    Range range;
    Origin origin;

    IntegerInterval integers() const;
};

/// By variable. A clause bounds a variable if each of its literals that can hold does. If that
/// refutes the problem, the ranges that were found until then stand.
std::vector<ProvenRange> ranges_by_clauses(const Problem& problem, Budget& budget);

}  // namespace nlsat_ext

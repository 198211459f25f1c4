#pragma once

#include "nlsat_ext/problem/windows.h"

namespace nlsat_ext {

/// A unit clause that says what a variable equals.
struct Definition {
    Polynomial value;
    size_t clause;
};

/// By variable, for the integers that stand alone on one side of an equation of integers. No chain
/// of definitions is a cycle, or long.
std::vector<std::optional<Definition>> definitions_in(const Problem& problem, Budget& budget);

}  // namespace nlsat_ext

#pragma once

#include <vector>

#include "nlsat_ext/algebraic/dyadic.h"
#include "nlsat_ext/poly/univariate.h"

namespace nlsat_ext {

/// Whether `isolate_sparse` is likely to beat Descartes' method.
bool is_sparse(const Univariate& polynomial);

/// Isolates the positive roots of a square-free polynomial that are below 2^exponent, by its values
/// alone: a Taylor shift would make it dense. Leaves out a root that is the end of an interval.
/// Clusters of three or more roots take long.
std::vector<Dyadic> isolate_sparse(const Univariate& polynomial, int64_t exponent, Budget& budget);

}  // namespace nlsat_ext

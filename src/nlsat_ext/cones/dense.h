#pragma once

#include <cstddef>
#include <optional>
#include <vector>

// Linear algebra in floating point.

namespace nlsat_ext {

/// By rows, which have the same length. There is one.
using DenseMatrix = std::vector<std::vector<double>>;

/// Of a square matrix. Nothing if it seems singular.
std::optional<DenseMatrix> approximate_inverse(const DenseMatrix& matrix);

/// The positions of as many columns as seem independent, the best first.
std::vector<size_t> independent_columns(const DenseMatrix& matrix);

}  // namespace nlsat_ext

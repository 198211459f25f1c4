#include "nlsat_ext/cones/dense.h"

#include <Eigen/LU>

namespace nlsat_ext {
namespace {

Eigen::FullPivLU<Eigen::MatrixXd> decomposition_of(const DenseMatrix& matrix) {
    Eigen::MatrixXd entries(matrix.size(), matrix.front().size());
    for (Eigen::Index row = 0; row < entries.rows(); ++row) {
        entries.row(row) = Eigen::RowVectorXd::Map(matrix[row].data(), entries.cols());
    }
    return entries.fullPivLu();
}

}  // namespace

std::optional<DenseMatrix> approximate_inverse(const DenseMatrix& matrix) {
    const auto decomposition = decomposition_of(matrix);
    if (!decomposition.isInvertible()) {
        return std::nullopt;
    }
    const Eigen::MatrixXd inverse = decomposition.inverse();
    DenseMatrix rows;
    for (Eigen::Index row = 0; row < inverse.rows(); ++row) {
        rows.emplace_back(inverse.row(row).begin(), inverse.row(row).end());
    }
    return inverse.allFinite() ? std::optional(rows) : std::nullopt;
}

std::vector<size_t> independent_columns(const DenseMatrix& matrix) {
    const auto decomposition = decomposition_of(matrix);
    const int* order = decomposition.permutationQ().indices().data();
    return {order, order + decomposition.rank()};
}

}  // namespace nlsat_ext

#pragma once

// Floating point. Whatever comes from here is a proposal.

#include <memory>
#include <optional>
#include <vector>

#include "nlsat_ext/support/budget.h"

namespace nlsat_ext {

/// An unknown symmetric matrix, and how its entries occur in linear equations without a constant.
struct MatrixUse {
    /// An entry off the diagonal stands for its mirror image too, and so counts twice.
    struct Term {
        uint32_t equation;
        uint32_t row;
        uint32_t column;
        double coefficient;
    };

    size_t order;
    std::vector<Term> terms{};
};

struct Eigenpair {
    double value;
    /// Of length 1.
    std::vector<double> vector;
};

/// The eigenpairs of each matrix, by increasing value.
using Spectra = std::vector<std::vector<Eigenpair>>;

/// Among the solutions of the equations whose eigenvalues average 1, it maximises the least
/// eigenvalue, the *margin*. Unlike the question whether any is positive semidefinite, this has
/// interior points on both sides. So a primal-dual interior-point method converges, and to a
/// solution of the greatest rank.
class SemidefiniteSearch {
public:
    enum class Finding {
        /// The margin is positive, so the solution can be rounded.
        definite,
        /// It is about zero.
        singular,
        none,
    };

    SemidefiniteSearch(std::vector<MatrixUse> unknowns, size_t equations, Budget& budget);
    ~SemidefiniteSearch();

    /// One iteration. Returns nothing if it needs another.
    std::optional<Finding> step();

    /// Starts again from a singular solution, and looks for one of lower rank. It minimises the
    /// trace, with less weight where the eigenvalues were well above the threshold.
    void lower_rank(double threshold);

    double margin() const;
    Spectra spectra() const;

private:
    /// It keeps the library's long headers to one file.
    class InteriorPoint;

    std::unique_ptr<InteriorPoint> method_;
};

}  // namespace nlsat_ext

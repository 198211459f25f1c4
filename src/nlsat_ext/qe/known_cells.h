#pragma once

#include "nlsat_ext/qe/covering.h"

namespace nlsat_ext {

/// Truth values that were found, each with the whole cell on which it holds. That cell ends only
/// where its own reason requires. So it contains most of the irrational samples that other cells
/// give rise to, at which deciding takes longest.
class KnownCells {
public:
    /// All calls find the same variables assigned, in the same order.
    KnownCells(Sample& sample, PolyCache& polys) : sample_(sample), polys_(polys) {}

    /// For the cell around the sample, unless McCallum's operator gives none.
    void add(const LocalTruth& local);
    /// Of a cell that contains the sample, or null.
    const LocalTruth* find();

private:
    /// `var ~ root`, with the roots counted from 0.
    struct Bound {
        Poly poly;
        NumVar var;
        Relation relation;
        size_t root;
    };
    struct Cell {
        LocalTruth local;
        /// From the first variable on, so that each root exists where the earlier bounds hold.
        std::vector<Bound> bounds{};
    };

    bool meets(const Bound& bound);

    Sample& sample_;
    PolyCache& polys_;
    std::vector<Cell> cells_;
};

}  // namespace nlsat_ext

#pragma once

#include <map>

#include "nlsat_ext/engines/cad/decomposition.h"

namespace nlsat_ext {

/// The truth values on the cells of one decomposition. A finer one looks them up, as its samples
/// are harder to lift.
class CellTruths {
public:
    /// For cells of these variables.
    CellTruths(Decomposition& decomposition, std::span<const NumVar> order);

    void record(Sample& sample, bool truth);
    /// All cells that the sample can be in have been recorded.
    std::optional<bool> at(Sample& sample) const;

private:
    /// For each factor, where the sample is among its roots. That is the same throughout a cell.
    std::vector<size_t> places(Sample& sample) const;

    std::vector<PolyInVar> factors_;
    /// Nothing if cells with the same places differ.
    std::map<std::vector<size_t>, std::optional<bool>> truths_;
};

}  // namespace nlsat_ext

#pragma once

#include "nlsat_ext/cones/blocks.h"
#include "nlsat_ext/cones/semidefinite.h"

namespace nlsat_ext {

/// Where an inequality is tight, all squares vanish. So the matrices are singular, and rounding
/// would spoil them. This guesses their kernels, as rational spaces, and gives the blocks with
/// bases for what is left. Nothing if no guess is convincing.
std::optional<std::vector<GramBlock>> without_kernels(std::vector<GramBlock> blocks,
                                                      const Spectra& spectra, Budget& budget);

}  // namespace nlsat_ext

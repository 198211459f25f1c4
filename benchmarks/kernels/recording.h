#pragma once

#include <filesystem>
#include <vector>

#include "nlsat_ext/algebraic/point.h"

namespace kernels {

/// A sign, or the roots in `var`. The variables are numbered from 0, and `var` is the last.
struct Evaluation {
    nlsat_ext::Polynomial polynomial;
    nlsat_ext::NumVar var;
    nlsat_ext::Point point;
};

/// The eliminated variable is the last.
struct Elimination {
    nlsat_ext::Polynomial first;
    nlsat_ext::Polynomial second;
    nlsat_ext::NumVar var;
};

struct Recording {
    std::vector<Evaluation> signs;
    std::vector<Evaluation> roots;
    std::vector<Elimination> resultants;
};

/// Runs the search on an SMT-LIB file for a while, and adds a random sample of the calls it made.
void record(const std::filesystem::path& file, Recording& recording);

}  // namespace kernels

#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "z3_algebra.h"

namespace kernels {

/// One computation on one input, by us and by Z3. Each returns a digest of its result, and the two
/// must agree before anything is timed.
struct Kernel {
    std::string name;
    std::function<int64_t()> ours;
    std::function<int64_t()> z3;
};

std::vector<Kernel> root_isolation_kernels(Z3Algebra& z3);
std::vector<Kernel> sign_kernels(Z3Algebra& z3);
std::vector<Kernel> resultant_kernels(Z3Algebra& z3);
std::vector<Kernel> interval_set_kernels(Z3Algebra& z3);
/// Replays calls that the search makes on SMT-LIB files: three kernels for each folder.
std::vector<Kernel> recorded_kernels(const std::vector<std::string>& files, Z3Algebra& z3);

}  // namespace kernels

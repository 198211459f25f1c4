#pragma once

#include <gtest/gtest.h>

#include <numeric>
#include <vector>

namespace nlsat_ext::test {

/// The longest tests divide their trials by this. A sanitizer needs to see each path, not each
/// case.
#ifdef __SANITIZE_ADDRESS__
inline constexpr int trial_divisor = 3;
#else
inline constexpr int trial_divisor = 1;
#endif

/// The same seeds in every run. To hunt for faults, `--gtest_random_seed=N` selects others.
inline std::vector<int> seeds(int count) {
    std::vector<int> list(count);
    std::iota(list.begin(), list.end(), testing::GTEST_FLAG(random_seed) * count);
    return list;
}

}  // namespace nlsat_ext::test

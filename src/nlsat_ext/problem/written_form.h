#pragma once

#include <vector>

#include "nlsat_ext/problem/comparison.h"

namespace nlsat_ext {

/// An atom as the user wrote it. Interval arithmetic sees more in (x - y)^2 than in its expansion.
struct WrittenForm {
    /// The variable `first_subterm + i` stands for `subterms[i]`, which may use earlier ones.
    static constexpr NumVar first_subterm = NumVar{1} << 30;

    std::vector<Polynomial> subterms;
    /// Holds exactly if the atom does.
    Comparison comparison;
};

}  // namespace nlsat_ext

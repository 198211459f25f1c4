#pragma once

#include <functional>
#include <vector>

#include "nlsat_ext/poly/monomial.h"

namespace nlsat_ext {

/// Two factors of a monomial of degree two or more, such that splitting them again ends soon. A
/// square is halved. Otherwise a variable goes alone, by preference one for which `comes_first` is
/// true.
std::pair<std::vector<Power>, std::vector<Power>> factors_of(
    Monomial monomial, const std::function<bool(NumVar)>& comes_first = nullptr);

}  // namespace nlsat_ext

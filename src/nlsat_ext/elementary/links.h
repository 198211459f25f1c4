#pragma once

#include <optional>
#include <vector>

#include "nlsat_ext/poly/monomial.h"

namespace nlsat_ext {

/// Variables of a problem that stand for a function's values at another.
struct Link {
    NumVar argument;
    /// The exponential, or for an angle the sine.
    NumVar value;
    NumVar cosine = no_var;

    bool is_angle() const { return cosine != no_var; }
    std::vector<NumVar> outputs() const {
        return is_angle() ? std::vector{value, cosine} : std::vector{value};
    }
};

/// All that a problem means beyond its clauses.
struct Links {
    std::vector<Link> list;
    /// There is one if there is an angle.
    std::optional<NumVar> pi;
};

}  // namespace nlsat_ext

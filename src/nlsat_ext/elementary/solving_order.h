#pragma once

#include <variant>

#include "nlsat_ext/elementary/links.h"
#include "nlsat_ext/poly/poly_store.h"

namespace nlsat_ext {

/// What ties variables together: a polynomial that is zero, or a function.
using Tie = std::variant<Poly, Link>;

std::vector<NumVar> variables_in(const Tie& tie);

/// Gives a variable its value.
struct Solving {
    /// Nothing if it keeps the value that it has.
    std::optional<Tie> tie;
    /// Of a link, the argument or else the value. All its outputs then get theirs.
    NumVar var;
};

/// Whether a function had better be applied or inverted, where there is a choice.
enum class Preference { applying, inverting };

struct SolvingOrder {
    /// These steps follow from the known variables.
    std::vector<Solving> first;
    /// The ties that no order solves, and steps that satisfy some of them by keeping values.
    std::vector<Tie> knot;
    std::vector<Solving> through_knot;
    /// These have a variable that nothing before them has.
    std::vector<Solving> last;
};

/// `is_known` is by variable.
SolvingOrder solving_order(std::vector<Tie> ties, std::vector<bool> is_known, Preference preference,
                           Budget& budget);

}  // namespace nlsat_ext

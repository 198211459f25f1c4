#pragma once

#include <map>

#include "nlsat_ext/algebraic/calculator.h"
#include "nlsat_ext/elementary/enclosure.h"

namespace nlsat_ext {

/// What a variable of a calculator stands for, if that is no algebraic number.
struct Symbol {
    /// Nothing for an *unknown*: a coordinate of a solution that has no exact term.
    std::optional<Elementary> function;
    /// It has only earlier variables.
    Quantity argument = Rational(0);
    /// Of a root.
    uint32_t degree = 0;
};

/// The variables of a calculator.
struct Alphabet {
    const Point& algebraic;
    const std::map<NumVar, Symbol>& symbols;
};

/// Where each unknown is.
using Whereabouts = std::map<NumVar, Enclosure>;

}  // namespace nlsat_ext

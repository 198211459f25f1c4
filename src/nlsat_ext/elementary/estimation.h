#pragma once

#include "nlsat_ext/elementary/symbol.h"

namespace nlsat_ext {

/// Encloses numbers at one precision, wherever the unknowns are within their ranges. All members
/// throw `TooWide`.
class Estimation {
public:
    Estimation(Alphabet alphabet, Whereabouts unknowns, size_t bits, Budget& budget)
        : alphabet_(alphabet), unknowns_(std::move(unknowns)), arithmetic_(bits, budget) {}

    Enclosure value(const Polynomial& polynomial);
    Enclosure value(const Quantity& number);
    /// The partial derivative by an unknown.
    Enclosure slope(const Polynomial& polynomial, NumVar unknown);

private:
    const Enclosure& value_of_variable(NumVar var);
    Enclosure slope_of_variable(NumVar var, NumVar unknown);
    Enclosure slope_of_function(NumVar var);

    Alphabet alphabet_;
    Whereabouts unknowns_;
    Outward arithmetic_;
    std::map<NumVar, Enclosure> values_;
    /// By variable and unknown.
    std::map<std::pair<NumVar, NumVar>, Enclosure> slopes_;
};

}  // namespace nlsat_ext

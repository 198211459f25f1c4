#pragma once

#include <compare>
#include <cstdint>

#include "nlsat_ext/poly/monomial.h"
#include "nlsat_ext/problem/literal.h"

namespace nlsat_ext {

/// A Boolean or a numeric variable, where the search treats both alike.
class AnyVar {
public:
    static AnyVar boolean(BoolVar var) { return AnyVar(2 * var); }
    static AnyVar numeric(NumVar var) { return AnyVar(2 * var + 1); }

    bool is_numeric() const { return index_ % 2 == 1; }
    /// The `BoolVar` or the `NumVar`.
    uint32_t number() const { return index_ / 2; }
    /// Dense, for tables indexed by variable.
    uint32_t index() const { return index_; }

    bool operator==(const AnyVar& other) const = default;
    std::strong_ordering operator<=>(const AnyVar& other) const = default;

private:
    explicit AnyVar(uint32_t index) : index_(index) {}

    uint32_t index_;
};

}  // namespace nlsat_ext

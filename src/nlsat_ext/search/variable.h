#pragma once

#include <compare>
#include <cstdint>

#include "nlsat_ext/poly/monomial.h"
#include "nlsat_ext/problem/literal.h"

namespace nlsat_ext {

/// A Boolean or a real variable, where the search treats both alike.
class Variable {
public:
    static Variable boolean(BoolVar var) { return Variable(2 * var); }
    static Variable real(Var var) { return Variable(2 * var + 1); }

    bool is_real() const { return index_ % 2 == 1; }
    /// The `BoolVar` or the `Var`.
    uint32_t number() const { return index_ / 2; }
    /// Dense, for tables indexed by variable.
    uint32_t index() const { return index_; }

    bool operator==(const Variable& other) const = default;
    std::strong_ordering operator<=>(const Variable& other) const = default;

private:
    explicit Variable(uint32_t index) : index_(index) {}

    uint32_t index_;
};

}  // namespace nlsat_ext

#pragma once

#include <unordered_map>
#include <vector>

#include "nlsat_ext/poly/monomial.h"

namespace nlsat_ext {

/// Numbers monomials, and orders them by degree and then in reverse lexicographic order.
class GradedMonomials {
public:
    using Id = uint32_t;
    static constexpr Id one = 0;

    GradedMonomials() { intern({}); }
    GradedMonomials(const GradedMonomials&) = delete;
    GradedMonomials& operator=(const GradedMonomials&) = delete;

    Id intern(Monomial monomial);
    Monomial operator[](Id id) const { return *entries_[id].powers; }
    uint32_t degree(Id id) const { return entries_[id].degree; }
    bool is_less(Id a, Id b) const;
    bool divides(Id divisor, Id multiple) const;

    Id product(Id a, Id b);

    Id quotient(Id multiple, Id divisor);
    Id lcm(Id a, Id b);

private:
    struct Entry {
        const std::vector<Power>* powers;
        uint32_t degree;
        /// A bit for each variable, modulo 64.
        uint64_t support;
    };
    struct Hash {
        size_t operator()(const std::vector<Power>& powers) const;
    };

    template <typename Combine>
    Id combined(Id a, Id b, Combine combine);
    Id intern_scratch();

    std::unordered_map<std::vector<Power>, Id, Hash> ids_;
    std::vector<Entry> entries_;
    std::vector<Power> scratch_;
};

}  // namespace nlsat_ext

#pragma once

#include <array>
#include <memory_resource>
#include <vector>

#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {

/// Arithmetic on small polynomials without set-up costs: a monomial is one number, and terms lie in
/// a buffer on the stack.
class PackedRing {
public:
    __extension__ using Key = unsigned __int128;

    struct Term {
        Key monomial;
        Integer coefficient;
    };

    /// Its terms may be in any order and may repeat until `collect` has seen it.
    using Element = std::pmr::vector<Term>;

    /// The ring of the coefficients of two polynomials in `var`.
    PackedRing(const Polynomial& a, const Polynomial& b, NumVar var, Budget& budget);

    /// Whether exponents fit in products of this many coefficients. The ring computes only those.
    bool holds_products(uint32_t factors) const {
        return count_ <= max_variables && uint64_t{max_exponent_} * factors >> bits_ == 0;
    }

    Element zero() { return Element(&arena_); }
    Element one();
    /// The coefficients in `var`, which is not one of the ring's variables.
    std::pmr::vector<Element> coefficients(const Polynomial& polynomial, NumVar var,
                                           uint32_t degree);
    Polynomial to_polynomial(const Element& element) const;

    void add_product(Element& sum, const Element& a, const Element& b, bool negated);
    static void collect(Element& sum);

    std::pmr::memory_resource* memory() { return &arena_; }

private:
    static constexpr size_t max_variables = 64;

    void add_variables(const Polynomial& polynomial, NumVar skipped);
    std::span<const NumVar> variables() const { return {variables_.data(), count_}; }
    unsigned shift_of(NumVar var) const {
        return (count_ - 1 - position_of(var, variables())) * bits_;
    }

    /// In increasing order, with room for one too many.
    std::array<NumVar, max_variables + 1> variables_;
    size_t count_ = 0;
    uint32_t max_exponent_ = 0;
    unsigned bits_;
    Budget& budget_;
    std::array<std::byte, 16384> buffer_;
    std::pmr::monotonic_buffer_resource arena_{buffer_.data(), buffer_.size()};
};

}  // namespace nlsat_ext

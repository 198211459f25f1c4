#pragma once

#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {

/// The value of a polynomial among other numbers than its own, such as enclosures. The arithmetic
/// has their `sum`, `product` and `power`. The functions give those of an integer and of a
/// variable.
template <typename Arithmetic, typename OfInteger, typename OfVariable>
auto value_term_by_term(const Polynomial& polynomial, Arithmetic& arithmetic, OfInteger of_integer,
                        OfVariable of_variable) {
    auto total = of_integer(Integer(0));
    for (size_t term = 0; term < polynomial.size(); ++term) {
        auto product = of_integer(polynomial.coefficient(term));
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            product = arithmetic.product(product, arithmetic.power(of_variable(var), exponent));
        }
        total = arithmetic.sum(total, product);
    }
    return total;
}

}  // namespace nlsat_ext

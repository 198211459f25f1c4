#include "support/generator.h"

#include <array>

// No expression here draws twice: compilers differ in the order in which they evaluate operands.

namespace nlsat_ext::test {

int64_t Generator::integer(int64_t lower, int64_t upper) {
    return lower + static_cast<int64_t>(random_.below(upper - lower + 1));
}

std::vector<NumVar> Generator::permutation(size_t count) {
    std::vector<NumVar> order;
    for (NumVar var = 0; var < count; ++var) {
        order.insert(order.begin() + integer(0, var), var);
    }
    return order;
}

Relation Generator::relation() {
    return static_cast<Relation>(integer(1, 6));
}

Rational Generator::rational() {
    const int64_t denominator = one_in(3) ? integer(2, 3) : 1;
    return {integer(-2 * denominator, 2 * denominator), denominator};
}

Algebraic Generator::value() {
    constexpr std::array irrationals{"x^2 - 2 @ 1",     "x^2 - 2 @ 2",     "2x^2 - 1 @ 2",
                                     "x^2 - x - 1 @ 1", "x^2 - x - 1 @ 2", "x^3 - 2 @ 1"};
    return one_in(4) ? number(pick(irrationals)) : rational();
}

Point Generator::point(size_t dimension) {
    Point result(dimension);
    for (NumVar var = 0; var < dimension; ++var) {
        result.set(var, value());
    }
    return result;
}

Polynomial Generator::sparse(size_t dimension, uint32_t degree, size_t terms) {
    constexpr std::array coefficients{-3, -2, -1, -1, -1, 1, 1, 1, 2, 3};
    Polynomial sum;
    for (size_t count = 0; count < terms; ++count) {
        Polynomial term(pick(coefficients));
        for (int64_t factors = integer(0, degree); factors > 0; --factors) {
            term = term * Polynomial::variable(random_.below(dimension));
        }
        sum = sum + term;
    }
    return sum;
}

Polynomial Generator::degenerate(size_t dimension) {
    const std::array<Polynomial, 3> p{part(dimension), part(dimension), part(dimension)};
    const Polynomial variable = Polynomial::variable(random_.below(dimension));
    const std::array shapes{p[0],
                            p[0] + p[1],
                            p[0] * p[1],
                            p[0] * p[0] - p[1],
                            p[0] * variable + p[1],
                            (p[0] * variable + p[1]) * variable + p[2],
                            sparse(dimension, 3, 4)};
    const Polynomial result = pick(shapes);
    return result.is_constant() ? p[0] : result;
}

Polynomial Generator::part(size_t dimension) {
    if (!parts_.empty() && one_in(2)) {
        return pick(parts_);
    }
    Polynomial fresh;
    while (fresh.is_constant()) {
        const uint32_t degree = one_in(3) ? 2 : 1;
        fresh = sparse(dimension, degree, integer(1, 3));
    }
    parts_.push_back(fresh);
    return fresh;
}

}  // namespace nlsat_ext::test

#include "inputs.h"

#include <utility>

namespace kernels {

using nlsat_ext::Integer;
using nlsat_ext::Polynomial;

Polynomial dense_polynomial(nlsat_ext::NumVar variables, uint32_t degree, size_t bits,
                            nlsat_ext::Random& random) {
    if (variables == 0) {
        Integer magnitude;
        for (size_t bit = 0; bit < bits; ++bit) {
            magnitude = magnitude * 2 + static_cast<int64_t>(random.below(2));
        }
        return Polynomial(random.below(2) == 0 ? magnitude + 1 : -magnitude - 1);
    }
    Polynomial sum;
    for (uint32_t power = 0; power <= degree; ++power) {
        sum = sum + dense_polynomial(variables - 1, degree, bits, random) *
                        Polynomial::variable(variables - 1, power);
    }
    return sum;
}

Polynomial chebyshev(uint32_t degree) {
    const Polynomial x = Polynomial::variable(0);
    Polynomial current(1);
    Polynomial next = x;
    for (uint32_t step = 0; step < degree; ++step) {
        current = std::exchange(next, x * next * Integer(2) - current);
    }
    return current;
}

Polynomial mignotte(uint32_t degree) {
    const Polynomial line = Polynomial::variable(0) * Integer(1000) - Polynomial(1);
    return Polynomial::variable(0, degree) - line * line * Integer(2);
}

Polynomial radical(nlsat_ext::NumVar var, uint32_t degree, int64_t radicand) {
    return Polynomial::variable(var, degree) - Polynomial(radicand);
}

}  // namespace kernels

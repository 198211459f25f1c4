#include "z3_algebra.h"

#include "tactic/numerals/numbers.h"

namespace kernels {

polynomial_ref Z3Algebra::convert(const nlsat_ext::Polynomial& source) {
    polynomial_ref sum(polynomials.mk_zero(), polynomials);
    for (size_t term = 0; term < source.size(); ++term) {
        polynomial_ref product(polynomials.mk_const(clause_nlsat::to_z3(source.coefficient(term))),
                               polynomials);
        for (const nlsat_ext::Power& power : source.monomial(term)) {
            while (polynomials.num_vars() <= power.var) {
                polynomials.mk_var();
            }
            product = product * polynomial_ref(polynomials.mk_polynomial(power.var, power.exponent),
                                               polynomials);
        }
        sum = sum + product;
    }
    return sum;
}

}  // namespace kernels

#include "inputs.h"
#include "kernel.h"
#include "nlsat_ext/poly/resultant.h"

namespace kernels {
namespace {

/// Z3's nlsat takes its resultants from the chain of principal coefficients. The digest is
/// the number of terms of the resultant.
Kernel subresultants(nlsat_ext::NumVar variables, uint32_t degree, Z3Algebra& z3) {
    nlsat_ext::Random random(3);
    const nlsat_ext::Polynomial a = dense_polynomial(variables, degree, 8, random);
    const nlsat_ext::Polynomial b = dense_polynomial(variables, degree, 8, random);
    const nlsat_ext::NumVar var = variables - 1;
    const auto ours = [=] {
        nlsat_ext::Budget budget;
        return resultant(a, b, var, budget).size();
    };
    const auto theirs = [&z3, var, first = z3.convert(a), second = z3.convert(b)] {
        polynomial_ref_vector chain(z3.polynomials);
        z3.polynomials.psc_chain(first, second, var, chain);
        return polynomial::manager::size(chain.get(0));
    };
    return {
        "resultant/" + std::to_string(variables) + "_variables_degree_" + std::to_string(degree),
        ours, theirs};
}

}  // namespace

std::vector<Kernel> resultant_kernels(Z3Algebra& z3) {
    return {subresultants(4, 1, z3), subresultants(2, 3, z3), subresultants(2, 8, z3),
            subresultants(2, 5, z3), subresultants(2, 6, z3), subresultants(2, 14, z3),
            subresultants(3, 3, z3), subresultants(3, 4, z3), subresultants(4, 2, z3)};
}

}  // namespace kernels

#include "nlsat_ext/algebraic/root_isolation.h"

#include "inputs.h"
#include "kernel.h"

namespace kernels {
namespace {

/// The digest is the number of real roots.
Kernel isolation(const std::string& name, const nlsat_ext::Polynomial& input, Z3Algebra& z3) {
    const auto ours = [dense = input.to_univariate()] {
        nlsat_ext::Budget budget;
        return std::ssize(isolate_roots(dense, budget).roots);
    };
    const auto theirs = [&z3, converted = z3.convert(input)] {
        scoped_anum_vector roots(z3.numbers);
        z3.numbers.isolate_roots(converted, roots);
        return roots.size();
    };
    return {"root_isolation/" + name, ours, theirs};
}

}  // namespace

std::vector<Kernel> root_isolation_kernels(Z3Algebra& z3) {
    nlsat_ext::Random random(1);
    return {
        isolation("quadratic", radical(0, 2, 12345), z3),
        isolation("random_degree_8", dense_polynomial(1, 8, 16, random), z3),
        isolation("random_degree_40", dense_polynomial(1, 40, 128, random), z3),
        isolation("chebyshev_30", chebyshev(30), z3),
        isolation("mignotte_20", mignotte(20), z3),
    };
}

}  // namespace kernels

#include <memory>

#include "inputs.h"
#include "kernel.h"
#include "math/polynomial/polynomial_var2value.h"
#include "nlsat_ext/algebraic/root_isolation.h"
#include "nlsat_ext/algebraic/sign_at.h"

namespace kernels {
namespace {

using nlsat_ext::Integer;
using nlsat_ext::Polynomial;

/// Coordinate i is the largest root of `defining[i]`. On both sides the point keeps its refinement
/// from one iteration to the next, as it does in a search. The digest is the sign.
Kernel sign_at(const std::string& name, const Polynomial& input,
               const std::vector<Polynomial>& defining, Z3Algebra& z3) {
    nlsat_ext::Budget setup;
    nlsat_ext::Point point(defining.size());
    const auto their_point =
        std::make_shared<polynomial::simple_var2value<algebraic_numbers::manager>>(z3.numbers);
    for (nlsat_ext::NumVar var = 0; var < defining.size(); ++var) {
        point.set(var, isolate_roots(defining[var].to_univariate(), setup).roots.back());
        scoped_anum_vector roots(z3.numbers);
        z3.numbers.isolate_roots(z3.convert(defining[var]), roots);
        their_point->push_back(var, roots.back());
    }
    const auto ours = [input, point] {
        nlsat_ext::Budget budget;
        return nlsat_ext::sign_at(input, point, budget);
    };
    const auto theirs = [&z3, their_point, converted = z3.convert(input)] {
        return static_cast<int>(z3.numbers.eval_sign_at(converted, *their_point));
    };
    return {"sign_at_point/" + name, ours, theirs};
}

}  // namespace

std::vector<Kernel> sign_kernels(Z3Algebra& z3) {
    nlsat_ext::Random random(2);
    std::vector<Polynomial> fractions;
    std::vector<Polynomial> radicals;
    Polynomial zero_at_fractions;
    Polynomial zero_at_radicals;
    for (nlsat_ext::NumVar var = 0; var < 3; ++var) {
        fractions.push_back(Polynomial::variable(var) * Integer(7 + var) - Polynomial(13));
        radicals.push_back(radical(var, var == 0 ? 3 : 2, 5 + var));
        zero_at_fractions = zero_at_fractions + fractions[var] * dense_polynomial(3, 2, 8, random);
        zero_at_radicals = zero_at_radicals + radicals[var] * dense_polynomial(3, 1, 8, random);
    }
    const Polynomial generic = dense_polynomial(3, 3, 16, random);
    return {
        sign_at("rational", generic, fractions, z3),
        sign_at("rational_zero", zero_at_fractions, fractions, z3),
        sign_at("algebraic", generic, radicals, z3),
        sign_at("algebraic_zero", zero_at_radicals, radicals, z3),
    };
}

}  // namespace kernels

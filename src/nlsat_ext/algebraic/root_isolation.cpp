#include "nlsat_ext/algebraic/root_isolation.h"

#include <algorithm>
#include <cassert>

#include "nlsat_ext/algebraic/descartes.h"
#include "nlsat_ext/algebraic/rational_roots.h"
#include "nlsat_ext/poly/factor.h"

namespace nlsat_ext {
namespace {

struct Root {
    Algebraic value;
    uint32_t multiplicity;
};

void add_quadratic_roots(Univariate quadratic, uint32_t multiplicity, Budget& budget,
                         std::vector<Root>& roots) {
    budget.spend(16 * product_ticks(quadratic.coefficient_bits(), quadratic.coefficient_bits()));
    quadratic.make_primitive();
    const Integer& b = quadratic[1];
    const Integer twice_a = quadratic[2] * 2;
    const Integer discriminant = b * b - twice_a * quadratic[0] * 2;
    if (discriminant.sign() < 0) {
        return;
    }
    if (discriminant.is_zero()) {
        roots.push_back({Rational(-b, twice_a), 2 * multiplicity});
        return;
    }
    const Integer root = floor_sqrt(discriminant);
    if (root * root == discriminant) {
        roots.push_back({Rational(-b - root, twice_a), multiplicity});
        roots.push_back({Rational(-b + root, twice_a), multiplicity});
        return;
    }
    // `numerator` is the floor of the true one, so `lower` is the floor of the scaled root. The
    // roots are more than 2^59 units apart.
    const size_t scale = 60 + std::max(twice_a.bits(), root.bits()) - root.bits();
    const Integer scaled_root = floor_sqrt(discriminant << (2 * scale));
    const Integer centre = -b << scale;
    for (const Integer& numerator : {centre - scaled_root - 1, centre + scaled_root}) {
        const Integer lower = floor_quotient(numerator, twice_a);
        roots.push_back(
            {Algebraic(IsolatedRoot(quadratic, lower, lower + 1, scale, budget)), multiplicity});
    }
}

void add_roots_by_formula(const Univariate& polynomial, uint32_t multiplicity, Budget& budget,
                          std::vector<Root>& roots) {
    assert(polynomial.degree() <= 2);
    if (polynomial.degree() == 1) {
        budget.spend(4 * product_ticks(polynomial[0].bits(), polynomial[1].bits()));
        roots.push_back({Rational(-polynomial[0], polynomial[1]), multiplicity});
    } else if (polynomial.degree() == 2) {
        add_quadratic_roots(polynomial, multiplicity, budget, roots);
    }
}

void add_roots(const UnivariateFactor& part, Budget& budget, std::vector<Root>& roots) {
    Univariate rest = part.base;
    if (rest.degree() > 2) {
        for (Rational& root : remove_rational_roots(rest, budget)) {
            roots.push_back({std::move(root), part.multiplicity});
        }
    }
    if (rest.degree() <= 2) {
        add_roots_by_formula(rest, part.multiplicity, budget, roots);
        return;
    }
    for (IsolatedRoot& root : isolate_irrational_roots(rest, part.base, budget)) {
        roots.push_back({Algebraic(std::move(root)), part.multiplicity});
    }
}

std::vector<Root> find_roots(Univariate polynomial, Budget& budget) {
    std::vector<Root> roots;
    const std::vector<Integer>& coefficients = polynomial.coefficients();
    if (coefficients.front().is_zero()) {
        const auto lowest = std::find_if(coefficients.begin(), coefficients.end(),
                                         [](const Integer& value) { return !value.is_zero(); });
        roots.push_back({Rational(0), static_cast<uint32_t>(lowest - coefficients.begin())});
        polynomial = Univariate({lowest, coefficients.end()});
    }
    if (polynomial.degree() <= 2) {
        add_roots_by_formula(polynomial, 1, budget, roots);
        return roots;
    }
    if (!may_have_real_root(polynomial)) {
        return roots;
    }
    for (const UnivariateFactor& part : square_free_factors(polynomial, budget)) {
        add_roots(part, budget, roots);
    }
    return roots;
}

}  // namespace

SignTable isolate_roots(Univariate polynomial, Budget& budget) {
    budget.spend(4 + polynomial.degree());
    if (polynomial.is_zero()) {
        return {{}, {0}};
    }
    const int leading_sign = polynomial.leading().sign();
    int sign = polynomial.degree() % 2 == 0 ? leading_sign : -leading_sign;
    std::vector<Root> roots = find_roots(std::move(polynomial), budget);
    std::sort(roots.begin(), roots.end(),
              [](const Root& a, const Root& b) { return a.value < b.value; });
    SignTable table;
    table.roots.reserve(roots.size());
    table.signs.reserve(roots.size() + 1);
    table.signs.push_back(static_cast<int8_t>(sign));
    for (Root& root : roots) {
        sign = root.multiplicity % 2 == 0 ? sign : -sign;
        table.roots.push_back(std::move(root.value));
        table.signs.push_back(static_cast<int8_t>(sign));
    }
    ensure(sign == leading_sign, "root isolation lost a sign change");
    return table;
}

uint32_t root_index(const Algebraic& value, Budget& budget) {
    const std::vector<Algebraic> roots = isolate_roots(value.defining_polynomial(), budget).roots;
    return std::find(roots.begin(), roots.end(), value) - roots.begin() + 1;
}

}  // namespace nlsat_ext

#include "checker/rules/projection.h"

#include <algorithm>
#include <cassert>

#include "checker/algebra/elimination.h"

namespace checker {

bool divide_out(Polynomial& polynomial, const Polynomial& factor) {
    assert(!polynomial.is_zero() && !factor.is_constant());
    // Most candidates fail on a degree, which is quicker to see than a remainder.
    const auto may_divide = [&] {
        return std::ranges::all_of(factor.terms().rbegin()->first, [&](auto power) {
            return polynomial.degree(power.first) >= power.second;
        });
    };
    bool has_divided = false;
    for (std::optional<Polynomial> quotient;
         may_divide() && (quotient = exact_quotient(polynomial, factor)); has_divided = true) {
        polynomial = std::move(*quotient);
    }
    return has_divided;
}

void Projection::add_invariant(const Polynomial& polynomial, Variable var) {
    invariants_.push_back({polynomial, var, sample_.sign(polynomial) == 0});
}

bool Projection::is_product(const Polynomial& polynomial,
                            const std::vector<Polynomial>& further) const {
    Polynomial rest = polynomial.primitive();
    // Where the factors are not coprime, dividing by another one first could spoil this.
    if (std::ranges::count(further, rest) > 0) {
        return true;
    }
    for (const Polynomial& factor : further) {
        divide_out(rest, factor);
    }
    for (const Invariant& factor : invariants_) {
        divide_out(rest, factor.polynomial);
    }
    return rest.is_constant();
}

/// A product keeps its sign if all its factors do, or if one stays zero.
bool Projection::keeps_sign(const Polynomial& polynomial) const {
    return polynomial.is_constant() ||
           std::ranges::any_of(invariants_,
                               [&](const Invariant& factor) {
                                   return factor.is_zero &&
                                          exact_quotient(polynomial, factor.polynomial);
                               }) ||
           is_product(polynomial, {});
}

// The order of a product is the sum of its factors' orders. A factor that is not zero has the order
// 0. One that is zero on the whole cell has the cell within one of its graphs, since those never
// meet and the cell is connected, and so (M1) gives it a constant order.
bool Projection::keeps_order(const Polynomial& polynomial) {
    if (polynomial.is_zero()) {
        return false;
    }
    Polynomial rest = polynomial.primitive();
    for (Invariant& factor : invariants_) {
        if (divide_out(rest, factor.polynomial) && factor.is_zero) {
            if (!factor.keeps_order) {
                // This asks only about polynomials in earlier variables, so it ends.
                factor.keeps_order = is_delineable_by_mccallum(factor.polynomial, factor.var);
            }
            if (!*factor.keeps_order) {
                return false;
            }
        }
    }
    return rest.is_constant();
}

/// The roots of a polynomial in `var` alone never move.
bool Projection::is_delineable(const Polynomial& polynomial, Variable var) {
    return polynomial.variables().size() == 1 || is_delineable_by_mccallum(polynomial, var) ||
           is_delineable_by_collins(polynomial, var);
}

/// (M1) and (B). A coefficient that is never zero shows that it is nowhere nullified.
bool Projection::is_delineable_by_mccallum(const Polynomial& polynomial, Variable var) {
    if (polynomial.variables().size() == 1) {
        // Nor do their multiplicities change, which are its orders.
        return true;
    }
    const Polynomial rest = reductum(polynomial, var);
    return !rest.is_zero() && keeps_sign(rest.coefficients(var).back()) &&
           keeps_sign(polynomial.coefficients(var).back()) &&
           keeps_order(discriminant(polynomial, var));
}

// (C1). The degree is constant if the coefficients keep their signs, from the highest down to one
// that is not zero. The number of distinct roots is the degree, less that of the gcd with the
// derivative.
bool Projection::is_delineable_by_collins(const Polynomial& polynomial, Variable var) const {
    const Polynomial rest = reductum(polynomial, var);
    const std::vector<Polynomial> coefficients = polynomial.coefficients(var);
    return std::all_of(coefficients.begin() + rest.degree(var), coefficients.end(),
                       [&](const Polynomial& each) { return keeps_sign(each); }) &&
           (rest.degree(var) < 2 || gcd_keeps_degree(rest, rest.derivative(var), var));
}

bool Projection::stay_apart(const Polynomial& delineable, const Polynomial& other, Variable var) {
    assert(delineable.degree(var) > 0 && other.degree(var) > 0);
    if (delineable == other ||
        (delineable.variables().size() == 1 && other.variables().size() == 1)) {
        return true;
    }
    // (M2), or else (C2). Without a degree, it has no graph.
    const Polynomial rest = reductum(delineable, var);
    return rest.degree(var) == 0 || keeps_order(resultant(delineable, other, var)) ||
           gcd_keeps_degree(rest, other, var);
}

/// The leading coefficient of the first is nowhere zero on the cell. See `principal_subresultant`.
bool Projection::gcd_keeps_degree(const Polynomial& first, const Polynomial& second,
                                  Variable var) const {
    for (uint32_t index = 0; index < first.degree(var) && index <= second.degree(var); ++index) {
        const Polynomial coefficient = principal_subresultant(first, second, var, index);
        if (!keeps_sign(coefficient)) {
            return false;
        }
        if (sample_.sign(coefficient) != 0) {
            break;
        }
    }
    return true;
}

Polynomial Projection::reductum(const Polynomial& polynomial, Variable var) const {
    std::vector<Polynomial> coefficients = polynomial.coefficients(var);
    while (!coefficients.empty() && sample_.sign(coefficients.back()) == 0) {
        coefficients.pop_back();
    }
    return polynomial.truncated(var, coefficients.size());
}

}  // namespace checker

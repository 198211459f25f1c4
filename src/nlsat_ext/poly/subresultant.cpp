#include "nlsat_ext/poly/subresultant.h"

#include <algorithm>
#include <bit>
#include <cassert>

#include "nlsat_ext/poly/flint_ring.h"

namespace nlsat_ext {
namespace {

/// Coefficients in the eliminated variable, from the constant up. The last one is not zero.
using Dense = std::vector<FlintPolynomial>;

template <typename Coefficient>
void trim(std::vector<Coefficient>& coefficients) {
    while (!coefficients.empty() && coefficients.back().is_zero()) {
        coefficients.pop_back();
    }
}

/// The ring has its own hold on the budget.
FlintPolynomial multiply(const FlintPolynomial& a, const FlintPolynomial& b, Budget&) {
    return a * b;
}

/// Replaces `dividend` by its pseudo-remainder, and returns the number of steps taken.
template <typename Coefficient>
uint32_t reduce(std::vector<Coefficient>& dividend, const std::vector<Coefficient>& divisor,
                Budget& budget) {
    uint32_t steps = 0;
    while (dividend.size() >= divisor.size()) {
        const Coefficient top = std::move(dividend.back());
        dividend.pop_back();
        const size_t shift = dividend.size() + 1 - divisor.size();
        for (size_t power = 0; power < dividend.size(); ++power) {
            dividend[power] = multiply(dividend[power], divisor.back(), budget);
            if (power >= shift) {
                dividend[power] = dividend[power] - multiply(top, divisor[power - shift], budget);
            }
        }
        trim(dividend);
        ++steps;
    }
    return steps;
}

std::vector<NumVar> parameters(const Polynomial& a, const Polynomial& b, NumVar var) {
    std::vector<NumVar> variables = joint_variables(a, b);
    std::erase(variables, var);
    return variables;
}

Dense to_dense(const Polynomial& polynomial, NumVar var, const FlintRing& ring) {
    Dense dense;
    for (const Polynomial& coefficient : polynomial.coefficients_in(var)) {
        dense.push_back(ring.element(coefficient));
    }
    return dense;
}

/// Lazard's x^n / y^(n-1) for n > 0, in which every intermediate division is exact.
FlintPolynomial power_quotient(const FlintPolynomial& x, const FlintPolynomial& y, size_t n) {
    FlintPolynomial result = x;
    for (size_t bit = std::bit_floor(n) / 2; bit > 0; bit /= 2) {
        result = result * result / y;
        if ((n & bit) != 0) {
            result = result * x / y;
        }
    }
    return result;
}

/// Ducos' step. `a` is similar to the regular subresultant S_d with leading coefficient `s`,
/// `b` is S_(d-1), of degree e, and `c` is S_e. Returns S_(e-1).
Dense next_subresultant(const Dense& a, const Dense& b, const Dense& c, const FlintPolynomial& s,
                        const FlintRing& ring) {
    const size_t d = a.size() - 1;
    const size_t e = b.size() - 1;
    // `reduced` runs through lc(c) * x^j modulo c, for j from e to d - 1.
    Dense reduced;
    Dense sum;
    for (size_t i = 0; i < e; ++i) {
        reduced.push_back(-c[i]);
        sum.push_back(a[i] * c.back() + a[e] * reduced[i]);
    }
    const auto multiply_by_x = [&] {
        FlintPolynomial overflow = std::move(reduced.back());
        reduced.pop_back();
        reduced.insert(reduced.begin(), FlintPolynomial(ring));
        return overflow;
    };
    for (size_t j = e + 1; j < d; ++j) {
        const FlintPolynomial overflow = multiply_by_x();
        for (size_t i = 0; i < e; ++i) {
            reduced[i] = reduced[i] - overflow * b[i] / b.back();
            sum[i] = sum[i] + a[j] * reduced[i];
        }
    }
    const FlintPolynomial overflow = multiply_by_x();
    const FlintPolynomial divisor = (d - e) % 2 == 0 ? -s : s;
    Dense next;
    for (size_t i = 0; i < e; ++i) {
        next.push_back((b.back() * (reduced[i] + sum[i] / a.back()) - overflow * b[i]) / divisor);
    }
    trim(next);
    return next;
}

struct Chain {
    /// The principal coefficients, from the resultant up.
    Dense principal;
    /// The last subresultant that is not zero.
    Dense last;
};

Chain subresultant_chain(Dense p, Dense q, const FlintRing& ring, Budget& budget) {
    assert(p.size() >= q.size() && q.size() > 1);
    Dense principal(q.size() - 1, FlintPolynomial(ring));
    const size_t gap = p.size() - q.size();
    FlintPolynomial s = ring.element(Polynomial(1));
    for (size_t i = 0; i < gap; ++i) {
        s = s * q.back();
    }

    // The first subresultant is the full pseudo-remainder of p by -q.
    Dense b = std::move(p);
    FlintPolynomial scale = ring.element(Polynomial(gap % 2 == 0 ? -1 : 1));
    for (size_t steps = reduce(b, q, budget); steps <= gap; ++steps) {
        scale = scale * q.back();
    }
    for (FlintPolynomial& coefficient : b) {
        coefficient = coefficient * scale;
    }

    Dense a = std::move(q);
    while (!b.empty()) {
        Dense c = b;
        const size_t defect = a.size() - b.size() - 1;
        if (defect > 0) {
            const FlintPolynomial factor = power_quotient(b.back(), s, defect);
            for (FlintPolynomial& coefficient : c) {
                coefficient = coefficient * factor / s;
            }
        }
        principal[c.size() - 1] = c.back();
        b = c.size() == 1 ? Dense() : next_subresultant(a, b, c, s, ring);
        s = c.back();
        a = std::move(c);
    }
    return {std::move(principal), std::move(a)};
}

Polynomial from_coefficients(const std::vector<Polynomial>& coefficients, NumVar var,
                             Budget& budget) {
    TermSum sum;
    for (uint32_t power = 0; power < coefficients.size(); ++power) {
        sum.add_product(coefficients[power], Polynomial::variable(var, power));
    }
    return std::move(sum).total(budget);
}

/// res(u*x + v, other) = u^n * other(-v/u), by Horner's rule.
Polynomial linear_resultant(const Polynomial& linear, const Polynomial& other, NumVar var,
                            Budget& budget) {
    const std::vector<Polynomial> line = linear.coefficients_in(var);
    std::vector<Polynomial> coefficients = other.coefficients_in(var);
    Polynomial result = std::move(coefficients.back());
    Polynomial slope_power(1);
    for (size_t power = coefficients.size() - 1; power-- > 0;) {
        slope_power = multiply(slope_power, line[1], budget);
        result =
            multiply(coefficients[power], slope_power, budget) - multiply(result, line[0], budget);
    }
    return result;
}

}  // namespace

PseudoRemainder pseudo_remainder(const Polynomial& dividend, const Polynomial& divisor, NumVar var,
                                 Budget& budget) {
    assert(divisor.degree(var) > 0);
    std::vector<Polynomial> coefficients = dividend.coefficients_in(var);
    trim(coefficients);
    const uint32_t steps = reduce(coefficients, divisor.coefficients_in(var), budget);
    if (coefficients.size() == 1) {
        return {std::move(coefficients.front()), steps};
    }
    return {from_coefficients(coefficients, var, budget), steps};
}

std::vector<Polynomial> principal_subresultants(const Polynomial& a, const Polynomial& b,
                                                NumVar var, Budget& budget) {
    const uint32_t m = a.degree(var);
    const uint32_t n = b.degree(var);
    ensure(m > 0 && n > 0, "a subresultant needs polynomials of positive degree");
    std::vector<Polynomial> principal;
    if (m == 1) {
        principal.push_back(linear_resultant(a, b, var, budget));
    } else if (m < n || n == 1) {
        principal = principal_subresultants(b, a, var, budget);
        for (uint32_t j = 0; j < principal.size(); ++j) {
            if ((m - j) % 2 == 1 && (n - j) % 2 == 1) {
                principal[j] *= -1;
            }
        }
    } else {
        const FlintRing ring(parameters(a, b, var), budget);
        const Chain chain =
            subresultant_chain(to_dense(a, var, ring), to_dense(b, var, ring), ring, budget);
        for (const FlintPolynomial& coefficient : chain.principal) {
            principal.push_back(coefficient.to_polynomial());
        }
    }
    return principal;
}

Polynomial last_subresultant(const Polynomial& a, const Polynomial& b, NumVar var, Budget& budget) {
    assert(a.degree(var) > 0 && b.degree(var) > 0);
    if (a.degree(var) < b.degree(var)) {
        return last_subresultant(b, a, var, budget);
    }
    const FlintRing ring(parameters(a, b, var), budget);
    const Chain chain =
        subresultant_chain(to_dense(a, var, ring), to_dense(b, var, ring), ring, budget);
    std::vector<Polynomial> coefficients;
    for (const FlintPolynomial& coefficient : chain.last) {
        coefficients.push_back(coefficient.to_polynomial());
    }
    return from_coefficients(coefficients, var, budget);
}

std::vector<Polynomial> subdiscriminants(const Polynomial& polynomial, NumVar var, Budget& budget) {
    const uint32_t degree = polynomial.degree(var);
    ensure(degree >= 2, "a discriminant needs a degree of at least 2");
    std::vector<Polynomial> result;
    if (degree == 2) {
        const std::vector<Polynomial> c = polynomial.coefficients_in(var);
        result.push_back(multiply(c[1], c[1], budget) - multiply(c[2], c[0], budget) * Integer(4));
        return result;
    }
    const FlintRing ring(parameters(polynomial, polynomial, var), budget);
    const Dense dense = to_dense(polynomial, var, ring);
    const Dense principal =
        subresultant_chain(dense, to_dense(polynomial.derivative(var), var, ring), ring, budget)
            .principal;
    for (uint32_t j = 0; j < principal.size(); ++j) {
        // The usual sign (-1)^(k(k-1)/2), for k = degree - j.
        const bool negate = (degree - j) % 4 >= 2;
        result.push_back((principal[j] / (negate ? -dense.back() : dense.back())).to_polynomial());
    }
    return result;
}

}  // namespace nlsat_ext

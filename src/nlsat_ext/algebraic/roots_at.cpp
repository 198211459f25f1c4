#include "nlsat_ext/algebraic/roots_at.h"

#include <algorithm>
#include <cassert>
#include <functional>

#include "nlsat_ext/algebraic/number_field.h"
#include "nlsat_ext/algebraic/sign_at.h"
#include "nlsat_ext/algebraic/simple_value.h"
#include "nlsat_ext/poly/resultant.h"
#include "nlsat_ext/poly/subresultant.h"
#include "nlsat_ext/support/profile.h"

namespace nlsat_ext {
namespace {

/// A multiple of the product of the polynomial over all conjugates of the values of `variables`.
Polynomial norm(Polynomial polynomial, const std::vector<NumVar>& variables, const Point& point,
                Budget& budget) {
    for (const NumVar var : variables) {
        if (polynomial.degree(var) > 0) {
            polynomial = resultant(Polynomial(point[var].defining_polynomial(), var), polynomial,
                                   var, budget);
            polynomial.make_primitive(budget);
        }
    }
    return polynomial;
}

/// A non-zero integer polynomial that has, among others, all the roots at the point.
/// The given polynomial does not vanish identically there.
Univariate eliminate(const Polynomial& polynomial, NumVar var, const Point& point, Budget& budget) {
    assert(!polynomial.is_zero());
    std::vector<NumVar> irrationals = polynomial.variables();
    std::erase(irrationals, var);
    const Polynomial product = norm(polynomial, irrationals, point, budget);
    if (!product.is_zero()) {
        return product.to_univariate();
    }
    // The polynomial vanishes identically at a conjugate point. In the norm of t - p, the lowest
    // non-zero coefficient in t is the product over just the other conjugates.
    const auto t = static_cast<NumVar>(point.dimension());
    const std::vector<Polynomial> coefficients =
        norm(Polynomial::variable(t) - polynomial, irrationals, point, budget).coefficients_in(t);
    return std::find_if(coefficients.begin(), coefficients.end(),
                        [](const Polynomial& coefficient) { return !coefficient.is_zero(); })
        ->to_univariate();
}

/// A polynomial and a point, with the variables renumbered from 0, so that the point is cheap to
/// copy and change.
struct LocalProblem {
    Polynomial polynomial;
    Point point;
    NumVar var = no_var;

    LocalProblem(const Polynomial& original, NumVar original_var, const Point& original_point)
        : polynomial(original) {
        const std::vector<NumVar> variables = original.variables();
        point = Point(variables.size());
        for (NumVar local = 0; local < variables.size(); ++local) {
            if (variables[local] == original_var) {
                var = local;
            } else {
                point.set(local, original_point[variables[local]]);
            }
        }
        polynomial.rename([&](NumVar each) { return position_of(each, variables); });
    }

    int sign_with(const Algebraic& value, Budget& budget) {
        point.set(var, value);
        return sign_at(polynomial, point, budget);
    }
};

/// From the signs of the subdiscriminants, by Sturm and Habicht.
size_t distinct_real_roots(const LocalProblem& problem, Budget& budget) {
    assert(problem.polynomial.degree(problem.var) >= 2);
    const std::vector<Polynomial> sequence =
        subdiscriminants(problem.polynomial, problem.var, budget);
    int count = 1;
    int last_sign = 1;
    size_t gap = 1;
    for (auto next = sequence.rbegin(); next != sequence.rend(); ++next, ++gap) {
        if (const int sign = sign_at(*next, problem.point, budget); sign != 0) {
            count += gap % 2 == 0 ? 0 : (gap % 4 == 1 ? 1 : -1) * sign * last_sign;
            last_sign = sign;
            gap = 0;
        }
    }
    return count;
}

/// Keeps those of the candidates that are roots, beside the known ones. Proving a zero is far
/// harder with one more irrational coordinate, so the roots are counted, and the other candidates
/// excluded.
void keep_roots(std::vector<Algebraic>& candidates, size_t known, LocalProblem& problem,
                Budget& budget) {
    constexpr uint32_t max_counted_degree = 12;
    size_t precision = 128;
    const auto exclude = [&] {
        std::erase_if(candidates, [&](const Algebraic& candidate) {
            problem.point.set(problem.var, candidate);
            return !may_vanish_at(problem.polynomial, problem.point, precision, budget);
        });
        precision *= 2;
    };
    exclude();
    if (problem.polynomial.degree(problem.var) > max_counted_degree ||
        std::all_of(candidates.begin(), candidates.end(), std::mem_fn(&Algebraic::is_rational))) {
        std::erase_if(candidates, [&](const Algebraic& candidate) {
            return problem.sign_with(candidate, budget) != 0;
        });
        return;
    }
    const size_t total = distinct_real_roots(problem, budget);
    while (known + candidates.size() > total) {
        exclude();
    }
    ensure(known + candidates.size() == total, "root isolation lost a multiple root");
}

/// The leading coefficient has the given sign at the point.
SignTable irrational_roots(LocalProblem problem, int leading_sign, Budget& budget) {
    assert(problem.polynomial.degree(problem.var) > 0 && leading_sign != 0);
    const uint32_t degree = problem.polynomial.degree(problem.var);
    const std::vector<Algebraic> candidates =
        isolate_roots(eliminate(problem.polynomial, problem.var, problem.point, budget), budget)
            .roots;
    // The sign is constant between candidates, and known beyond them.
    std::vector<int> signs{degree % 2 == 0 ? leading_sign : -leading_sign};
    for (size_t i = 1; i < candidates.size(); ++i) {
        signs.push_back(
            problem.sign_with(simple_between(candidates[i - 1], candidates[i]), budget));
    }
    signs.push_back(leading_sign);
    std::vector<Algebraic> touching;
    for (size_t i = 0; i < candidates.size(); ++i) {
        if (signs[i] == signs[i + 1]) {
            touching.push_back(candidates[i]);
        }
    }
    const size_t sign_changes = candidates.size() - touching.size();
    // A root without a change of sign takes up two degrees.
    if (sign_changes + 2 <= degree) {
        keep_roots(touching, sign_changes, problem, budget);
    } else {
        touching.clear();
    }
    SignTable table{{}, {static_cast<int8_t>(signs.front())}};
    for (size_t i = 0; i < candidates.size(); ++i) {
        if (signs[i] != signs[i + 1] ||
            std::binary_search(touching.begin(), touching.end(), candidates[i])) {
            table.roots.push_back(candidates[i]);
            table.signs.push_back(static_cast<int8_t>(signs[i + 1]));
        }
    }
    ensure(table.signs.back() == leading_sign, "root isolation lost a sign change");
    return table;
}

}  // namespace

SignTable roots_at(const Polynomial& polynomial, NumVar var, const Point& point, Budget& budget) {
    const Activity activity(budget, "root-isolation");
    budget.spend(4 * polynomial.size());
    if (std::optional<Univariate> univariate = substitute_all(polynomial, point, var, budget)) {
        return isolate_roots(std::move(*univariate), budget);
    }
    const std::vector<Polynomial> coefficients =
        substitute_rationals(polynomial, point, var, budget).coefficients_in(var);
    // Coefficients that vanish go first: they may be non-zero at conjugate points.
    TermSum sum;
    int leading_sign = 0;
    for (uint32_t power = 0; power < coefficients.size(); ++power) {
        const int sign = sign_at(coefficients[power], point, budget);
        if (sign != 0) {
            sum.add_product(coefficients[power], Polynomial::variable(var, power));
            leading_sign = sign;
        }
    }
    const Polynomial effective = std::move(sum).total(budget);
    if (effective.degree(var) == 0) {
        return {{}, {static_cast<int8_t>(leading_sign)}};
    }
    if (effective.size() == 1 || effective.variables().size() == 1) {
        // All that matters of a single term's coefficient is its sign.
        const Polynomial plain =
            effective.size() == 1
                ? Polynomial::variable(var, effective.degree(var)) * Integer(leading_sign)
                : effective;
        return isolate_roots(plain.to_univariate(), budget);
    }
    return irrational_roots(LocalProblem(effective, var, point), leading_sign, budget);
}

Algebraic value_at(const Polynomial& numerator, const Integer& denominator, const Point& point,
                   Budget& budget) {
    const auto value = static_cast<NumVar>(point.dimension());
    const Polynomial equation = Polynomial::variable(value) * denominator - numerator;
    // Rational values scale both sides.
    const std::vector<Polynomial> sides =
        substitute_rationals(equation, point, value, budget).coefficients_in(value);
    if (std::optional<FieldElement> element = value_in_one_field(sides[0], point, budget)) {
        element->denominator *= -sides[1].coefficient(0);
        return element->value(budget);
    }
    return roots_at(equation, value, point, budget).roots.at(0);
}

Algebraic negated(const Algebraic& value, Budget& budget) {
    Point point;
    point.append(value);
    return value_at(-Polynomial::variable(0), 1, point, budget);
}

}  // namespace nlsat_ext

#include "nlsat_ext/engines/eigen/quotient_ring.h"

#include <cassert>

#include "nlsat_ext/poly/factor.h"
#include "nlsat_ext/support/random.h"

namespace nlsat_ext {
namespace {

constexpr size_t max_complex_solutions = 2048;

Univariate from_highest_power(const std::vector<Integer>& coefficients) {
    return Univariate({coefficients.rbegin(), coefficients.rend()});
}

Univariate square_free_part(Univariate polynomial, Budget& budget) {
    polynomial.make_primitive();
    Polynomial product(1);
    for (const UnivariateFactor& factor : square_free_factors(polynomial, budget)) {
        product = multiply(product, Polynomial(factor.base, 0), budget);
    }
    return product.to_univariate();
}

}  // namespace

QuotientRing::QuotientRing(GroebnerBasis& basis, std::vector<NumVar> variables, Budget& budget)
    : basis_(basis), variables_(std::move(variables)), budget_(budget) {
    assert(basis.unbounded(variables_).empty());
    list_standard_monomials();
    for (const NumVar var : variables_) {
        multiplications_.emplace(var, multiplication_by(Polynomial::variable(var)));
    }
    trace_ = trace_form();
}

void QuotientRing::list_standard_monomials() {
    GradedMonomials& monomials = basis_.monomials();
    standard_.push_back({GradedMonomials::one, 0, no_var});
    positions_[GradedMonomials::one] = 0;
    for (size_t parent = 0; parent < standard_.size(); ++parent) {
        for (const NumVar var : variables_) {
            const Power factor{var, 1};
            const GradedMonomials::Id monomial =
                monomials.product(standard_[parent].monomial, monomials.intern({&factor, 1}));
            if (basis_.is_standard(monomial) &&
                positions_.emplace(monomial, standard_.size()).second) {
                standard_.push_back({monomial, parent, var});
            }
        }
        if (standard_.size() > max_complex_solutions) {
            throw GiveUp("a system exceeds the limit of " + std::to_string(max_complex_solutions) +
                         " complex solutions");
        }
    }
}

RationalMatrix QuotientRing::multiplication_by(const Polynomial& polynomial) {
    std::vector<RationalVector> columns;
    for (const Standard& standard : standard_) {
        Polynomial monomial;
        monomial.append(1, basis_.monomials()[standard.monomial]);
        GroebnerBasis::Sum sum = basis_.normal_form(monomial * polynomial);
        columns.push_back({std::vector<Integer>(standard_.size()), sum.denominator});
        for (GroebnerBasis::Term& term : sum.terms) {
            columns.back().entries[positions_.at(term.monomial)] = std::move(term.coefficient);
        }
    }
    return {columns, budget_};
}

/// The trace of p is the sum, over the standard monomials b, of the coefficient of b in b p.
/// Horner's rule along their tree needs one product for each.
RationalVector QuotientRing::trace_form() {
    std::vector<RationalVector> rows;
    for (size_t position = 0; position < standard_.size(); ++position) {
        rows.push_back(RationalVector::unit(standard_.size(), position));
    }
    for (; rows.size() > 1; rows.pop_back()) {
        const Standard& last = standard_[rows.size() - 1];
        rows[last.parent].add(multiplications_.at(last.factor).after(rows.back()), 1, budget_);
    }
    rows.front().cancel(budget_);
    return rows.front();
}

/// From the power 0 to the dimension.
std::vector<RationalVector> QuotientRing::powers_of(const RationalMatrix& multiplication) const {
    std::vector powers{RationalVector::unit(standard_.size(), 0)};
    while (powers.size() <= standard_.size()) {
        powers.push_back(multiplication.applied_to(powers.back()));
    }
    return powers;
}

std::vector<Rational> QuotientRing::traces(const RationalVector& form,
                                           std::span<const RationalVector> elements) const {
    std::vector<Rational> values;
    for (const RationalVector& element : elements) {
        values.push_back(form.dot(element, budget_));
    }
    return values;
}

/// By Newton's identities, from the highest power.
RationalVector QuotientRing::characteristic_polynomial(
    std::span<const RationalVector> powers) const {
    const RationalVector sums = RationalVector::of(traces(trace_, powers.subspan(1)), budget_);
    RationalVector known{{1}};
    while (known.entries.size() < powers.size()) {
        const auto count = static_cast<int64_t>(known.entries.size());
        const RationalVector reversed{{known.entries.rbegin(), known.entries.rend()},
                                      known.denominator * -count};
        const Rational next = reversed.dot(sums, budget_);
        RationalVector last = RationalVector::unit(count + 1, count);
        last.denominator = next.denominator();
        known.entries.emplace_back();
        known.add(last, next.numerator(), budget_);
    }
    return known;
}

/// Short forms come first.
std::variant<UnivariateRepresentation, std::vector<Polynomial>> QuotientRing::represent(
    NumVar first, uint32_t seed) {
    Polynomial form = Polynomial::variable(first);
    Random random(seed);
    for (uint32_t attempt = 0;; ++attempt) {
        if (std::optional<UnivariateRepresentation> solutions = represented_by(form)) {
            return std::move(*solutions);
        }
        if (auto missing = attempt == 1 ? missing_from_radical() : std::vector<Polynomial>();
            !missing.empty()) {
            return missing;
        }
        for (const NumVar var : variables_) {
            const auto weight =
                static_cast<int64_t>(random.below(uint64_t{4} << std::min(attempt, 30U)));
            form = form + Polynomial::variable(var) * Integer(weight + 1);
        }
    }
}

/// With f the characteristic polynomial of t, the sum of v(s) f(T) / (T - t(s)) over the solutions
/// s has coefficients that are sums of traces. At a root of f just one term is left.
std::optional<UnivariateRepresentation> QuotientRing::represented_by(const Polynomial& separating) {
    const size_t dimension = standard_.size();
    const std::vector<RationalVector> powers = powers_of(multiplication_by(separating));
    const RationalVector characteristic = characteristic_polynomial(powers);
    UnivariateRepresentation result{
        square_free_part(from_highest_power(characteristic.entries), budget_), {}, {}};
    if (result.polynomial.degree() < dimension) {
        return std::nullopt;
    }
    // All numerators and the denominator go into one list, to share a scale.
    std::vector<Rational> coefficients;
    const auto add_sum_for = [&](const RationalVector& form) {
        const RationalVector sums = RationalVector::of(traces(form, powers), budget_);
        for (size_t count = dimension; count > 0; --count) {
            const RationalVector reversed{
                {characteristic.entries.rend() - static_cast<ptrdiff_t>(count),
                 characteristic.entries.rend()},
                characteristic.denominator};
            coefficients.push_back(reversed.dot(sums, budget_));
        }
    };
    add_sum_for(trace_);
    for (const NumVar var : variables_) {
        add_sum_for(multiplications_.at(var).after(trace_));
    }
    const RationalVector scaled = RationalVector::of(coefficients, budget_);
    std::span<const Integer> rest = scaled.entries;
    const auto take = [&] {
        const std::span<const Integer> own =
            std::exchange(rest, rest.subspan(dimension)).first(dimension);
        return Polynomial(Univariate({own.begin(), own.end()}), 0);
    };
    result.denominator = take();
    for (const NumVar var : variables_) {
        result.numerators[var] = take();
    }
    return result;
}

std::vector<Polynomial> QuotientRing::missing_from_radical() {
    std::vector<Polynomial> missing;
    for (const NumVar var : variables_) {
        const std::vector<RationalVector> powers = powers_of(multiplications_.at(var));
        const Univariate simple = square_free_part(
            from_highest_power(characteristic_polynomial(powers).entries), budget_);
        RationalVector value{std::vector<Integer>(standard_.size())};
        for (size_t power = 0; power <= simple.degree(); ++power) {
            value.add(powers[power], simple[power], budget_);
        }
        if (Polynomial polynomial = polynomial_of(value); !polynomial.is_zero()) {
            missing.push_back(std::move(polynomial));
        }
    }
    return missing;
}

Polynomial QuotientRing::polynomial_of(const RationalVector& element) {
    TermSum sum;
    for (size_t position = 0; position < standard_.size(); ++position) {
        if (!element.entries[position].is_zero()) {
            sum.add(element.entries[position], basis_.monomials()[standard_[position].monomial]);
        }
    }
    return std::move(sum).total(budget_);
}

}  // namespace nlsat_ext

#include "nlsat_ext/cones/simplex.h"

namespace nlsat_ext {
namespace {

NumVar variable_of(const Polynomial& linear, size_t term) {
    return linear.monomial(term)[0].var;
}

/// Null if it is zero.
const Integer* coefficient_of(NumVar var, const Polynomial& linear) {
    size_t low = 0;
    for (size_t high = linear.size(); low < high;) {
        const size_t middle = (low + high) / 2;
        variable_of(linear, middle) < var ? low = middle + 1 : high = middle;
    }
    return low < linear.size() && variable_of(linear, low) == var ? &linear.coefficient(low)
                                                                  : nullptr;
}

}  // namespace

Simplex::Simplex(std::vector<Form> forms, size_t variables, Budget& budget)
    : forms_(std::move(forms)), budget_(budget) {
    for (NumVar var = 0; var < variables; ++var) {
        solved_.push_back({Polynomial::variable(var)});
    }
}

std::optional<Simplex::Weights> Simplex::step() {
    const std::optional<uint32_t> violated = first_violated();
    if (!violated) {
        return Weights();
    }
    const Fraction row = in_present_terms(forms_[*violated].linear);
    Weights weights{{*violated, row.denominator}};
    for (size_t term = 0; term < row.numerator.size(); ++term) {
        const NumVar var = variable_of(row.numerator, term);
        if (var < solved_.size() || row.numerator.coefficient(term).sign() > 0) {
            pivot(*violated, row, term);
            return std::nullopt;
        }
        weights.emplace_back(var - solved_.size(), -row.numerator.coefficient(term));
    }
    return weights;
}

std::optional<uint32_t> Simplex::first_violated() const {
    // The point, times a common denominator.
    Integer unit = 1;
    std::vector<Integer> point(solved_.size());
    for (size_t var = 0; var < solved_.size(); ++var) {
        const Polynomial& linear = solved_[var].numerator;
        budget_.spend(2 + linear.size() / 2);
        for (size_t term = 0; term < linear.size(); ++term) {
            const NumVar present = variable_of(linear, term);
            if (present >= solved_.size() && forms_[present - solved_.size()].is_strict) {
                point[var] += linear.coefficient(term);
            }
        }
        unit = point[var].is_zero() ? unit : lcm(unit, solved_[var].denominator);
    }
    for (size_t var = 0; var < solved_.size(); ++var) {
        if (!point[var].is_zero()) {
            point[var] *= exact_quotient(unit, solved_[var].denominator);
        }
    }
    for (uint32_t position = 0; position < forms_.size(); ++position) {
        const auto& [linear, is_strict] = forms_[position];
        budget_.spend(1 + linear.size() * sum_ticks(8 * unit.bits()) / 2);
        Integer value;
        for (size_t term = 0; term < linear.size(); ++term) {
            value.add_product(linear.coefficient(term), point[variable_of(linear, term)]);
        }
        if (is_strict ? value < unit : value.sign() < 0) {
            return position;
        }
    }
    return std::nullopt;
}

Fraction Simplex::in_present_terms(const Polynomial& linear) const {
    Integer denominator = 1;
    for (size_t term = 0; term < linear.size(); ++term) {
        denominator = lcm(denominator, solved_[variable_of(linear, term)].denominator);
    }
    TermSum sum;
    for (size_t term = 0; term < linear.size(); ++term) {
        const Fraction& value = solved_[variable_of(linear, term)];
        budget_.spend(value.numerator.copy_ticks());
        sum.add(value.numerator,
                linear.coefficient(term) * exact_quotient(denominator, value.denominator));
    }
    return in_lowest_terms({std::move(sum).total(budget_), denominator});
}

/// The entering form, which equals the row, takes the place of the variable in this term of it.
void Simplex::pivot(uint32_t entering, const Fraction& row, size_t term) {
    const NumVar leaving = variable_of(row.numerator, term);
    const Integer& pivot = row.numerator.coefficient(term);
    const Polynomial zero =
        row.numerator - Polynomial::variable(solved_.size() + entering) * row.denominator;
    // Nothing changes before all is paid for, since the budget may end the step.
    std::vector<std::pair<size_t, Fraction>> changes;
    for (size_t var = 0; var < solved_.size(); ++var) {
        const auto& [linear, denominator] = solved_[var];
        if (const Integer* coefficient = coefficient_of(leaving, linear)) {
            const Rational ratio(*coefficient, pivot);
            budget_.spend(16 + 2 * (linear.copy_ticks() + zero.copy_ticks()) *
                                   sum_ticks(16 * (denominator.bits() + ratio.bits())));
            changes.emplace_back(
                var, in_lowest_terms({linear * ratio.denominator() - zero * ratio.numerator(),
                                      denominator * ratio.denominator()}));
        }
    }
    for (auto& [var, value] : changes) {
        solved_[var] = std::move(value);
    }
}

}  // namespace nlsat_ext

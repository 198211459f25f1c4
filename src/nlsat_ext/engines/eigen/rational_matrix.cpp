#include "nlsat_ext/engines/eigen/rational_matrix.h"

#include "nlsat_ext/poly/polynomial.h"

namespace nlsat_ext {
namespace {

void add_paid_product(Integer& sum, const Integer& a, const Integer& b, Budget& budget) {
    check_bits(a.bits() + b.bits());
    budget.spend(product_ticks(a.bits(), b.bits()));
    sum.add_product(a, b);
}

Integer paid_lcm(const Integer& a, const Integer& b, Budget& budget) {
    budget.spend(8 * product_ticks(a.bits(), b.bits()));
    return lcm(a, b);
}

}  // namespace

RationalVector RationalVector::unit(size_t size, size_t position) {
    RationalVector vector{std::vector<Integer>(size)};
    vector.entries[position] = 1;
    return vector;
}

RationalVector RationalVector::of(const std::vector<Rational>& values, Budget& budget) {
    RationalVector vector;
    for (const Rational& value : values) {
        vector.denominator = paid_lcm(vector.denominator, value.denominator(), budget);
    }
    for (const Rational& value : values) {
        add_paid_product(vector.entries.emplace_back(), value.numerator(),
                         exact_quotient(vector.denominator, value.denominator()), budget);
    }
    return vector;
}

void RationalVector::add(const RationalVector& other, const Integer& factor, Budget& budget) {
    const Integer common = paid_lcm(denominator, other.denominator, budget);
    const Integer own_scale = exact_quotient(common, denominator);
    const Integer other_scale = exact_quotient(common, other.denominator) * factor;
    for (size_t position = 0; position < entries.size(); ++position) {
        entries[position] *= own_scale;
        add_paid_product(entries[position], other.entries[position], other_scale, budget);
    }
    denominator = common;
}

Rational RationalVector::dot(const RationalVector& other, Budget& budget) const {
    Integer sum;
    for (size_t position = 0; position < entries.size(); ++position) {
        add_paid_product(sum, entries[position], other.entries[position], budget);
    }
    budget.spend(8 * product_ticks(sum.bits(), sum.bits()));
    return {std::move(sum), denominator * other.denominator};
}

void RationalVector::cancel(Budget& budget) {
    Integer content = denominator;
    for (const Integer& entry : entries) {
        budget.spend(4 * product_ticks(entry.bits(), content.bits()));
        content = content.is_one() ? content : gcd(content, entry);
    }
    for (Integer& entry : entries) {
        entry.divide_exactly(content);
    }
    denominator.divide_exactly(content);
}

RationalMatrix::RationalMatrix(const std::vector<RationalVector>& columns, Budget& budget)
    : budget_(budget) {
    for (const RationalVector& column : columns) {
        denominator_ = paid_lcm(denominator_, column.denominator, budget);
    }
    for (uint32_t column = 0; column < columns.size(); ++column) {
        const Integer scale = exact_quotient(denominator_, columns[column].denominator);
        budget.spend(columns.size() / 8);
        for (uint32_t row = 0; row < columns.size(); ++row) {
            if (const Integer& value = columns[column].entries[row]; !value.is_zero()) {
                entries_.push_back({row, column, 0});
                add_paid_product(entries_.back().value, value, scale, budget);
            }
        }
    }
}

RationalVector RationalMatrix::product(const RationalVector& vector, bool is_row) const {
    RationalVector result{std::vector<Integer>(vector.entries.size()),
                          vector.denominator * denominator_};
    for (const auto& [row, column, value] : entries_) {
        add_paid_product(result.entries[is_row ? column : row], value,
                         vector.entries[is_row ? row : column], budget_);
    }
    result.cancel(budget_);
    return result;
}

}  // namespace nlsat_ext

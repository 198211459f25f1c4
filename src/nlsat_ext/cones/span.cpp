#include "nlsat_ext/cones/span.h"

namespace nlsat_ext {

bool Span::add(Polynomial member) {
    Row row = reduced_as_next_member(std::move(member));
    ++members_;
    if (row.value.is_zero()) {
        return false;
    }
    if (row.value.leading_sign() < 0) {
        row = {-std::move(row.value), -std::move(row.weights)};
    }
    leading_.number(row.value.monomial(0));
    rows_.push_back(std::move(row));
    return true;
}

Span::Reduction Span::reduce(Polynomial polynomial) const {
    Row row = reduced_as_next_member(std::move(polynomial));
    const size_t own = row.weights.size() - 1;
    Reduction result{row.weights.coefficient(own), std::move(row.value)};
    for (size_t term = 0; term < own; ++term) {
        result.weights.emplace_back(row.weights.monomial(term)[0].var,
                                    -row.weights.coefficient(term));
    }
    return result;
}

// A row has no monomial above its leading one, so the terms that were passed stay where they are.
Span::Row Span::reduced_as_next_member(Polynomial polynomial) const {
    budget_.spend(8 + 4 * polynomial.size());
    Row row{std::move(polynomial), Polynomial::variable(members_)};
    for (size_t term = 0; term < row.value.size();) {
        const std::optional<uint32_t> number = leading_.find(row.value.monomial(term));
        if (!number) {
            ++term;
            continue;
        }
        const Row& pivot = rows_[*number];
        const Rational ratio(row.value.coefficient(term), pivot.value.coefficient(0));
        for (const auto part : {&Row::value, &Row::weights}) {
            budget_.spend(8 + ((row.*part).copy_ticks() + (pivot.*part).copy_ticks()) *
                                  product_ticks(ratio.bits(), ratio.bits()));
            row.*part =
                std::move(row.*part) * ratio.denominator() - pivot.*part * ratio.numerator();
        }
    }
    // What divides all weights divides the value.
    const Integer last = row.weights.coefficient(row.weights.size() - 1);
    row.weights *= row.weights.make_primitive(budget_);
    const Integer content = exact_quotient(last, row.weights.coefficient(row.weights.size() - 1));
    if (!content.is_one() && !row.value.is_zero()) {
        row.value = exact_quotient(row.value, Polynomial(content), budget_);
    }
    return row;
}

}  // namespace nlsat_ext

#include "checker/rules/identity.h"

#include "checker/text/errors.h"

namespace checker {
namespace {

Range range_of_sum(const std::vector<Summand>& summands, const Hypotheses& hypotheses) {
    Range sum = Range::point(0);
    for (const auto& [coefficient, factors] : summands) {
        Range product = Range::point(coefficient);
        for (const auto& [base, exponent] : factors) {
            product = product * power(hypotheses.range_of(base), exponent);
        }
        sum = sum + product;
    }
    return sum;
}

/// Of the summands without their first so many factors. A factor that neighbours have in the same
/// place is multiplied out only once, as in Horner's rule.
Polynomial sum_of(std::span<const Summand> summands, size_t skipped) {
    check_size(skipped <= max_degree);
    Polynomial sum;
    for (size_t first = 0, end = 1; first < summands.size(); first = end++) {
        const auto& [coefficient, factors] = summands[first];
        if (factors.size() == skipped) {
            sum.add_term({}, coefficient);
            continue;
        }
        while (end < summands.size() && summands[end].factors.size() > skipped &&
               summands[end].factors[skipped] == factors[skipped]) {
            ++end;
        }
        const auto& [base, exponent] = factors[skipped];
        sum.add(power(base, exponent) * sum_of(summands.subspan(first, end - first), skipped + 1),
                1);
    }
    return sum;
}

}  // namespace

void check_identity(const std::vector<Summand>& summands, const Hypotheses& hypotheses) {
    require(!range_of_sum(summands, hypotheses).contains(0),
            "the hypotheses allow the sum to be zero");
    require(sum_of(summands, 0).is_zero(), "the summands do not add up to zero");
}

void check_box(const Polynomial& polynomial, const Hypotheses& hypotheses) {
    std::vector<Summand> summands;
    for (const auto& [monomial, coefficient] : polynomial.terms()) {
        summands.push_back({coefficient, {}});
        for (const auto& [var, exponent] : monomial) {
            summands.back().factors.emplace_back(Polynomial::variable(var), exponent);
        }
    }
    summands.push_back({-1, {{polynomial, 1}}});
    require(!range_of_sum(summands, hypotheses).contains(0),
            "the polynomial may reach its range on the box");
}

}  // namespace checker

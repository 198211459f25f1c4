#include "nlsat_ext/poly/monomial_factors.h"

namespace nlsat_ext {

std::pair<std::vector<Power>, std::vector<Power>> factors_of(
    Monomial monomial, const std::function<bool(NumVar)>& comes_first) {
    constexpr size_t max_unhalved_variables = 8;
    std::vector<Power> right(monomial.begin(), monomial.end());
    const auto is_odd = [](const Power& power) { return power.exponent % 2 == 1; };
    auto single = std::find_if(right.begin(), right.end(), [&](const Power& power) {
        return comes_first && comes_first(power.var) && is_odd(power);
    });
    single = single != right.end() ? single : std::find_if(right.begin(), right.end(), is_odd);
    if (single == right.end()) {
        for (Power& power : right) {
            power.exponent /= 2;
        }
        return {right, right};
    }
    if (right.size() > max_unhalved_variables) {
        const auto middle = right.begin() + std::ssize(right) / 2;
        return {{middle, right.end()}, {right.begin(), middle}};
    }
    std::vector<Power> left{{single->var, 1}};
    if (--single->exponent == 0) {
        right.erase(single);
    }
    return {std::move(left), std::move(right)};
}

}  // namespace nlsat_ext

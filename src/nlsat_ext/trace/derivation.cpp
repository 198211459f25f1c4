#include "nlsat_ext/trace/derivation.h"

namespace nlsat_ext {

ByIdentity pseudo_division(const Poly& dividend, const Poly& divisor, NumVar var,
                           const Poly& remainder, uint32_t power, PolyStore& store,
                           Budget& budget) {
    const Poly leading = store.intern(divisor->coefficients_in(var).back());
    const Polynomial multiple =
        multiply(pow(*leading, power, budget), *dividend, budget) - *remainder;
    const Poly quotient = store.intern(exact_quotient(multiple, *divisor, budget));
    ByIdentity::Summand scaled_dividend{1, {{dividend, 1}}};
    if (power > 0) {
        scaled_dividend.powers.emplace_back(leading, power);
    }
    return {
        {std::move(scaled_dividend), {-1, {{quotient, 1}, {divisor, 1}}}, {-1, {{remainder, 1}}}}};
}

ByIdentity pseudo_division(const Poly& dividend, const Poly& divisor, NumVar var,
                           PolyCache& polys) {
    const auto [remainder, power] = polys.pseudo_remainder(dividend, divisor, var);
    return pseudo_division(dividend, divisor, var, remainder, power, polys.store(), polys.budget());
}

}  // namespace nlsat_ext

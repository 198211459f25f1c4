#include "nlsat_ext/poly/taylor_shift.h"

#include "nlsat_ext/poly/flint_cost.h"
#include "nlsat_ext/poly/flint_univariate.h"

namespace nlsat_ext {
namespace {

/// From this length on, divide and conquer beats the quadratic scheme.
constexpr size_t min_divided_length = 600;

/// Horner's scheme on rows of one width in two's complement: no sign test and no reallocation.
void shift_in_rows(std::vector<Integer>& coefficients, size_t bits, Budget& budget) {
    const auto width = static_cast<slong>(bits / FLINT_BITS + 1);
    std::vector<ulong> rows(coefficients.size() * width);
    const auto row = [&](size_t power) { return rows.data() + power * width; };
    for (size_t power = 0; power < coefficients.size(); ++power) {
        fmpz_get_signed_ui_array(row(power), width, raw(coefficients[power]));
    }
    for (size_t power = 0; power < coefficients.size(); ++power) {
        budget.spend(4 + (coefficients.size() - power) * (4 + width) / 20);
        for (size_t i = coefficients.size() - 1; i-- > power;) {
            mpn_add_n(row(i), row(i), row(i + 1), width);
        }
        fmpz_set_signed_ui_array(raw(coefficients[power]), row(power), width);
    }
}

void shift_in_words(std::vector<Integer>& coefficients, Budget& budget) {
    budget.spend(1 + coefficients.size() * coefficients.size() / 16);
    for (size_t power = 0; power < coefficients.size(); ++power) {
        for (size_t i = coefficients.size() - 1; i-- > power;) {
            coefficients[i] += coefficients[i + 1];
        }
    }
}

}  // namespace

void shift_by_one(std::vector<Integer>& coefficients, Budget& budget) {
    const auto length = static_cast<slong>(coefficients.size());
    size_t bits = 0;
    for (const Integer& coefficient : coefficients) {
        bits = std::max(bits, coefficient.bits());
    }
    // A sum grows by at most one bit in each pass.
    bits += coefficients.size();
    check_size(coefficients.size(), coefficients.size() * bits / 8);
    const Ticks divided_ticks = coefficients.size() * bits / 3;
    if (bits < 62) {
        shift_in_words(coefficients, budget);
    } else if (coefficients.size() >= min_divided_length && bits < 3 * coefficients.size() &&
               divided_ticks <= max_flint_ticks) {
        budget.spend(divided_ticks);
        _fmpz_poly_taylor_shift_divconquer(raw(coefficients.front()), raw(Integer(1)), length);
    } else {
        shift_in_rows(coefficients, bits, budget);
    }
}

}  // namespace nlsat_ext

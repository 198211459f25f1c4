#include "tactic/numerals/numerals.h"

#include <cassert>

#include "math/polynomial/algebraic_numbers.h"
#include "nlsat_ext/algebraic/root_isolation.h"
#include "tactic/numerals/numbers.h"

namespace algebraic_numbers {

/// In the patched Z3, which describes it.
void set_known_root(manager& numbers, svector<mpz> const& polynomial, bool is_minimal,
                    mpz const& lower, unsigned scale, bool is_negative_below, unsigned index,
                    anum& result);

}  // namespace algebraic_numbers

namespace clause_nlsat {
namespace {

using nlsat_ext::Algebraic;
using nlsat_ext::Integer;
using nlsat_ext::Rational;

/// Enough for the usual number of decimals, so that Z3 need not refine a root to print it.
constexpr size_t least_root_scale = 64;

/// A scale at which the root's unit interval holds no other root, and does not end at zero.
size_t isolating_scale(const std::vector<Algebraic>& roots, size_t position) {
    for (size_t scale = least_root_scale;; scale *= 2) {
        const Integer lower = roots[position].scaled_floor(scale);
        const auto shares_interval = [&](size_t other) {
            return other < roots.size() && roots[other].scaled_floor(scale) == lower;
        };
        if (lower != 0 && lower != -1 && !shares_interval(position - 1) &&
            !shares_interval(position + 1)) {
            return scale;
        }
    }
}

}  // namespace

nlsat_ext::Quantity Numerals::read(expr* numeral) {
    assert(arithmetic_.is_numeral(numeral) || arithmetic_.is_irrational_algebraic_numeral(numeral));
    if (rational number; arithmetic_.is_numeral(numeral, number)) {
        return fraction_from_z3(number);
    }
    if (!irrationals_.contains(numeral)) {
        pinned_.push_back(numeral);
        irrationals_.emplace(numeral, calculator_.input(root_in(numeral)));
    }
    return irrationals_.at(numeral);
}

expr* Numerals::write(const nlsat_ext::Quantity& number, sort* type) {
    const Algebraic value = calculator_.value(number);
    nlsat_ext::ensure(value.is_integer() || arithmetic_.is_real(type),
                      "an integer has a fractional value");
    if (value.is_rational()) {
        const Rational& fraction = value.rational();
        pinned_.push_back(arithmetic_.mk_numeral(
            to_z3(fraction.numerator()) / to_z3(fraction.denominator()), type));
    } else {
        pinned_.push_back(root_object(value));
        irrationals_.emplace(pinned_.back(), number);
    }
    return pinned_.back();
}

Algebraic Numerals::root_in(expr* numeral) {
    algebraic_numbers::manager& numbers = arithmetic_.am();
    const algebraic_numbers::anum& root = arithmetic_.to_irrational_algebraic_numeral(numeral);
    scoped_mpz_vector theirs(numbers.qm());
    numbers.get_polynomial(root, theirs);
    std::vector<Integer> coefficients;
    for (const mpz& coefficient : theirs) {
        coefficients.push_back(from_z3(rational(coefficient)));
    }
    rational lower;
    numbers.get_lower(root, lower);
    const std::vector<Algebraic> roots =
        isolate_roots(nlsat_ext::Univariate(std::move(coefficients)), budget_).roots;
    const auto found =
        std::upper_bound(roots.begin(), roots.end(), Algebraic(fraction_from_z3(lower)));
    nlsat_ext::ensure(found != roots.end(), "a root object has no root");
    return *found;
}

/// Given only the polynomial, Z3 would factor it and isolate its roots again, outside all limits.
expr* Numerals::root_object(const Algebraic& value) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): comparing may replace it
    const nlsat_ext::Univariate polynomial = value.defining_polynomial();
    const bool is_minimal = value.has_minimal_polynomial();
    const nlsat_ext::SignTable table = isolate_roots(polynomial, budget_);
    const size_t position =
        std::find(table.roots.begin(), table.roots.end(), value) - table.roots.begin();
    nlsat_ext::ensure(position < table.roots.size(), "a number is no root of its polynomial");
    const size_t scale = isolating_scale(table.roots, position);
    const rational lower = to_z3(table.roots[position].scaled_floor(scale));

    algebraic_numbers::manager& numbers = arithmetic_.am();
    scoped_mpz_vector coefficients(numbers.qm());
    for (const Integer& coefficient : polynomial.coefficients()) {
        budget_.spend(4 * nlsat_ext::sum_ticks(coefficient.bits()));
        coefficients.push_back(to_z3(coefficient).to_mpq().numerator());
    }
    scoped_anum root(numbers);
    set_known_root(numbers, coefficients, is_minimal, lower.to_mpq().numerator(), scale,
                   table.signs[position] < 0, position + 1, root);
    return arithmetic_.mk_numeral(numbers, root, false);
}

}  // namespace clause_nlsat

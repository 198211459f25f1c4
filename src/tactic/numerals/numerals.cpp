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
    if (!calculator_.is_algebraic(number) && arithmetic_.is_real(type)) {
        const auto [numerator, denominator] = nlsat_ext::Calculator::as_quotient(number);
        pinned_.push_back(
            denominator.is_constant()
                ? term_for(numerator, denominator.coefficient(0)).get()
                : arithmetic_.mk_div(term_for(numerator, 1), term_for(denominator, 1)));
        return pinned_.back();
    }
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

Algebraic Numerals::approximation(const nlsat_ext::Quantity& number) {
    if (calculator_.is_algebraic(number)) {
        return calculator_.value(number);
    }
    const Rational middle = calculator_.enclosure(number, 50).middle();
    const size_t size = middle.numerator().bits();
    const size_t leading_zeros = (std::max(middle.denominator().bits(), size) - size) * 3 / 10;
    const Integer scale = pow(Integer(10), 12 + leading_zeros);
    const Rational scaled = middle * scale + Rational(1, 2);
    return Rational(floor_quotient(scaled.numerator(), scaled.denominator()), scale);
}

std::optional<nlsat_ext::Quantity> Numerals::unknown_named(expr* constant) const {
    const auto found =
        std::ranges::find(unknowns_, constant, [](const auto& each) { return each.first; });
    return found != unknowns_.end() ? std::optional(nlsat_ext::Calculator::variable(found->second))
                                    : std::nullopt;
}

void Numerals::adopt_unknowns_of(const Numerals& other) {
    for (const auto& [constant, theirs] : other.unknowns_) {
        calculator_.unknown(other.calculator_.unknowns().at(theirs));
        const nlsat_ext::NumVar var = calculator_.unknowns().rbegin()->first;
        pinned_.push_back(constant);
        unknowns_.emplace_back(constant, var);
        terms_[var] = constant;
    }
}

expr_ref Numerals::term_for(const nlsat_ext::Polynomial& polynomial, const Integer& divisor) {
    ast_manager& manager = pinned_.m();
    expr_ref_vector summands(manager);
    for (size_t term = 0; term < polynomial.size(); ++term) {
        budget_.spend(32);
        expr_ref_vector factors(manager);
        if (polynomial.coefficient(term) != divisor || polynomial.monomial(term).empty()) {
            factors.push_back(
                arithmetic_.mk_real(fraction_to_z3({polynomial.coefficient(term), divisor})));
        }
        for (const auto& [var, exponent] : polynomial.monomial(term)) {
            factors.push_back(
                exponent == 1
                    ? term_for(var)
                    : arithmetic_.mk_power(term_for(var), arithmetic_.mk_real(rational(exponent))));
        }
        summands.push_back(factors.size() == 1
                               ? factors.get(0)
                               : arithmetic_.mk_mul(factors.size(), factors.data()));
    }
    return {summands.size() == 1 ? summands.get(0) : arithmetic_.mk_add(summands), manager};
}

expr* Numerals::term_for(nlsat_ext::NumVar var) {
    using nlsat_ext::Elementary;
    if (const auto known = terms_.find(var); known != terms_.end()) {
        return known->second;
    }
    ast_manager& manager = pinned_.m();
    sort* real = arithmetic_.mk_real();
    if (calculator_.alphabet().algebraic.has(var)) {
        return terms_[var] = write(nlsat_ext::Calculator::variable(var), real);
    }
    const auto [function, argument, degree] = calculator_.alphabet().symbols.at(var);
    if (!function) {
        pinned_.push_back(manager.mk_fresh_const("unknown", real));
        unknowns_.emplace_back(pinned_.back(), var);
    } else if (function == Elementary::pi) {
        pinned_.push_back(arithmetic_.mk_pi());
    } else if (function == Elementary::root) {
        expr* radicand = write(argument, real);
        pinned_.push_back(
            arithmetic_.mk_power(radicand, arithmetic_.mk_real(1 / rational(degree))));
    } else {
        static const std::map<Elementary, decl_kind> operators{{Elementary::exp, OP_EXP},
                                                               {Elementary::log, OP_LOG},
                                                               {Elementary::sin, OP_SIN},
                                                               {Elementary::cos, OP_COS},
                                                               {Elementary::acos, OP_ACOS}};
        expr* operand = write(argument, real);
        pinned_.push_back(manager.mk_app(arith_family_id, operators.at(*function), operand));
    }
    return terms_[var] = pinned_.back();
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

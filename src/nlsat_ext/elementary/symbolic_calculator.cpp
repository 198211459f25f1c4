#include "nlsat_ext/elementary/symbolic_calculator.h"

#include "nlsat_ext/elementary/newton.h"
#include "nlsat_ext/poly/factor.h"
#include "nlsat_ext/poly/subresultant.h"

namespace nlsat_ext {
namespace {

constexpr size_t first_bits = 64;
/// A number that is not known to be zero at this precision most likely is.
constexpr size_t last_bits = 4096;
/// This is finer than the range of any unknown.
constexpr size_t last_bits_with_unknowns = 256;
/// Enclosures recurse on how deeply symbols are nested.
constexpr size_t max_symbols = 2000;
constexpr int64_t max_logarithm_multiple = 24;

}  // namespace

Quantity SymbolicCalculator::symbol(Elementary function, const Quantity& argument,
                                    uint32_t degree) {
    for (const auto& [var, known] : symbols_) {
        budget().spend(2);
        if (known.function == function && known.degree == degree &&
            cancels(difference(known.argument, argument))) {
            return variable(var);
        }
    }
    if (symbols_.size() >= max_symbols) {
        throw GiveUp("incomplete: a model has too many values that are not algebraic");
    }
    if (function == Elementary::cos) {
        symbol(Elementary::sin, argument);
    }
    const NumVar var = add_symbol();
    symbols_.emplace(var, Symbol{function, argument, degree});
    const auto [numerator, denominator] = as_quotient(argument);
    if (depends_on_unknowns(numerator) || depends_on_unknowns(denominator)) {
        uncertain_.insert(var);
    }
    return variable(var);
}

Quantity SymbolicCalculator::unknown(const Enclosure& range) {
    const NumVar var = add_symbol();
    symbols_.emplace(var, Symbol());
    unknowns_.emplace(var, range);
    uncertain_.insert(var);
    estimations_.clear();
    return variable(var);
}

Quantity SymbolicCalculator::root(const Quantity& radicand, const Integer& degree) {
    if (is_algebraic(radicand)) {
        return Calculator::root(radicand, degree);
    }
    check_degree(std::min(degree, Integer(max_degree + 1)).small_value());
    if (sign(radicand) == 0) {
        return Rational(0);
    }
    if (const std::optional<Quantity> base = degree == 2 ? squared_in(radicand) : std::nullopt) {
        if (const Quantity rest = quotient(radicand, power(*base, 2)); is_algebraic(rest)) {
            return product(root(rest, degree), product(Rational(sign(*base)), *base));
        }
    }
    return symbol(Elementary::root, radicand, degree.small_value());
}

/// A number of whose square this one is a rational multiple, if their polynomials show one.
std::optional<Quantity> SymbolicCalculator::squared_in(const Quantity& number) {
    const auto [numerator, denominator] = as_quotient(number);
    Polynomial both = multiply(numerator, denominator, budget());
    both.make_primitive(budget());
    Quantity base = reduced(Polynomial(1), denominator);
    for (const auto& [factor, multiplicity] : square_free_factors(both, budget())) {
        if (multiplicity % 2 != 0) {
            return std::nullopt;
        }
        base = product(base, power(reduced(factor, Polynomial(1)), multiplicity / 2));
    }
    return base;
}

bool SymbolicCalculator::depends_on_unknowns(const Polynomial& polynomial) const {
    return !uncertain_.empty() && std::ranges::any_of(polynomial.variables(), [&](NumVar var) {
        return uncertain_.contains(var);
    });
}

Enclosure SymbolicCalculator::enclosure(const Quantity& number, size_t bits) {
    std::optional<Enclosure> found;
    for (size_t precision = first_bits; precision <= last_bits; precision *= 2) {
        try {
            found = estimation(precision).value(number);
        } catch (const TooWide&) {
            continue;
        }
        const Rational size = Rational(1) + found->lower * found->lower.sign();
        if (found->upper - found->lower < size * Rational::dyadic(1, bits)) {
            break;
        }
    }
    return found ? *found : throw GiveUp("incomplete: a value in the model is too near a pole");
}

bool SymbolicCalculator::proves_assumptions() {
    try {
        return has_root_within(assumed_zeros_, alphabet(), unknowns_, budget());
    } catch (const TooWide&) {
        return false;
    }
}

int SymbolicCalculator::sign_of(const Polynomial& polynomial) {
    if (inputs().has_all(polynomial.variables())) {
        return Calculator::sign_of(polynomial);
    }
    const bool is_uncertain = depends_on_unknowns(polynomial);
    for (size_t bits = first_bits; bits <= (is_uncertain ? last_bits_with_unknowns : last_bits);
         bits *= 2) {
        try {
            if (const Enclosure value = estimation(bits).value(polynomial); !value.contains(0)) {
                return value.lower.sign();
            }
        } catch (const TooWide&) {
            // More bits may do.
        }
        if (bits == first_bits && cancels(polynomial)) {
            return 0;
        }
    }
    if (!is_uncertain) {
        throw GiveUp("incomplete: no enclosure tells the sign of a value in the model");
    }
    Polynomial zero = polynomial;
    zero.make_primitive(budget());
    if (std::ranges::count(assumed_zeros_, zero) == 0) {
        assumed_zeros_.push_back(std::move(zero));
    }
    return 0;
}

/// It is a polynomial in its last symbol, whose coefficients must cancel in turn.
bool SymbolicCalculator::cancels(Polynomial polynomial) {
    budget().spend(4 * polynomial.copy_ticks());
    const std::vector<NumVar> variables = polynomial.variables();
    const auto last = std::find_if(variables.rbegin(), variables.rend(),
                                   [&](NumVar var) { return symbols_.contains(var); });
    if (last == variables.rend()) {
        return Calculator::sign_of(polynomial) == 0;
    }
    if (is_logarithm_of_one(polynomial)) {
        return true;
    }
    if (const std::optional<Polynomial> relation = relation_of(*last)) {
        polynomial = pseudo_remainder(polynomial, *relation, *last, budget()).remainder;
    }
    return std::ranges::all_of(polynomial.coefficients_in(*last),
                               [&](const Polynomial& part) { return cancels(part); });
}

/// Whether it is a sum of small multiples of logarithms, whose arguments so multiply to 1.
bool SymbolicCalculator::is_logarithm_of_one(Polynomial polynomial) {
    polynomial.make_primitive(budget());
    Quantity added = Rational(1);
    Quantity subtracted = Rational(1);
    for (size_t term = 0; term < polynomial.size(); ++term) {
        const Monomial monomial = polynomial.monomial(term);
        const Integer& times = polynomial.coefficient(term);
        const auto found = monomial.size() == 1 && monomial[0].exponent == 1
                               ? symbols_.find(monomial[0].var)
                               : symbols_.end();
        if (found == symbols_.end() || found->second.function != Elementary::log ||
            abs(times) > max_logarithm_multiple) {
            return false;
        }
        Quantity& side = times.sign() > 0 ? added : subtracted;
        side = product(side, power(found->second.argument, abs(times)));
    }
    return cancels(difference(added, subtracted));
}

/// A polynomial that is zero, and in the symbol has a leading coefficient that is not.
std::optional<Polynomial> SymbolicCalculator::relation_of(NumVar var) {
    const auto [function, argument, degree] = symbols_.at(var);
    if (function == Elementary::root) {
        const auto [numerator, denominator] = as_quotient(argument);
        return Polynomial::variable(var, degree) * denominator - numerator;
    }
    if (function == Elementary::cos) {
        const Polynomial sine = as_quotient(symbol(Elementary::sin, argument)).numerator;
        return Polynomial::variable(var, 2) + sine * sine - Polynomial(1);
    }
    return std::nullopt;
}

Estimation& SymbolicCalculator::estimation(size_t bits) {
    return estimations_.try_emplace(bits, alphabet(), unknowns_, bits, budget()).first->second;
}

}  // namespace nlsat_ext

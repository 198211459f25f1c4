#include "checker/terms/definitions.h"

#include <algorithm>
#include <cassert>

#include "checker/algebra/point.h"
#include "checker/text/errors.h"

namespace checker {
namespace {

/// Sorted, without repeats, and without the literal that changes nothing.
std::vector<Literal> normalised(std::vector<Literal> literals, Literal neutral) {
    std::erase(literals, neutral);
    std::ranges::sort(literals);
    literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
    return literals;
}

std::vector<Value> as_values(const Polynomial& a, const Polynomial& b) {
    return {Value::numeric(Sort::real, a), Value::numeric(Sort::real, b)};
}

}  // namespace

Shifted::Shifted(Polynomial polynomial) : bound(-polynomial.constant_term()) {
    assert(!polynomial.is_constant());
    polynomial.add_term({}, bound);
    scale = polynomial.content();
    form = scale == 1 ? std::move(polynomial) : polynomial * Rational(1 / scale);
    bound /= scale;
}

/// There are three atoms for each form and bound: `<`, `=` and `>`. The rest are their negations.
Literal Definitions::comparison(const Polynomial& polynomial, Signs signs) {
    assert(signs != Signs::none && signs != Signs::any);
    if (polynomial.is_constant()) {
        return constant_literal(admits(signs, sgn(polynomial.constant_term())));
    }
    Shifted shifted(polynomial);
    signs = sgn(shifted.scale) < 0 ? mirrored(signs) : signs;
    const bool is_atom = signs == only(-1) || signs == only(0) || signs == only(1);
    const Signs single = is_atom ? signs : complement(signs);
    const int sign = single == only(-1) ? -1 : (single == only(0) ? 0 : 1);
    auto& [form, atoms] = *sign_atoms_.try_emplace(std::move(shifted.form)).first;
    Literal& literal = atoms[{shifted.bound, sign}];
    if (literal == 0) {
        literal = add_boolean(SignAtom{&form, shifted.bound, sign});
    }
    return is_atom ? literal : -literal;
}

Polynomial Definitions::abbreviation(const Polynomial& polynomial) {
    Polynomial variable = add_numeric(false);
    give({comparison(variable - polynomial, Signs::zero)});
    return variable;
}

Literal Definitions::root_literal(RootAtom atom) {
    auto& [stored, literal] = *root_atoms_.try_emplace(std::move(atom)).first;
    if (literal == 0) {
        literal = add_boolean(&stored);
    }
    return literal;
}

Literal Definitions::conjunction(std::vector<Literal> operands) {
    operands = normalised(std::move(operands), true_literal);
    if (std::ranges::binary_search(operands, false_literal)) {
        return false_literal;
    }
    if (operands.size() <= 1) {
        return operands.empty() ? true_literal : operands[0];
    }
    Literal& whole = conjunctions_[operands];
    if (whole == 0) {
        whole = add_boolean();
        Clause some_fails{whole};
        for (const Literal operand : operands) {
            give({-whole, operand});
            some_fails.push_back(-operand);
        }
        give(std::move(some_fails));
    }
    return whole;
}

Value Definitions::choice(Literal condition, const Value& then, const Value& otherwise) {
    if (std::abs(condition) == true_literal) {
        return condition == true_literal ? then : otherwise;
    }
    Sort sort = Sort::boolean;
    if (then.number) {
        sort = is_integral(*then.number) && is_integral(*otherwise.number) ? Sort::integer
                                                                           : Sort::real;
    }
    auto [result, is_new] =
        name({Operation::choice, {Value::formula(condition), then, otherwise}}, sort);
    if (is_new) {
        for (const auto& [taken, branch] : {std::pair(condition, then), {-condition, otherwise}}) {
            if (sort == Sort::boolean) {
                give({-taken, -result.literal, branch.literal});
                give({-taken, result.literal, -branch.literal});
            } else {
                give({-taken, equality(result, branch)});
            }
        }
    }
    result.sort = then.sort;
    return result;
}

Polynomial Definitions::quotient(const Polynomial& dividend, const Polynomial& divisor) {
    if (divisor.is_constant() && !divisor.is_zero()) {
        return dividend * Rational(1 / divisor.constant_term());
    }
    const auto [result, is_new] =
        name({Operation::quotient, as_values(dividend, divisor)}, Sort::real);
    if (is_new) {
        give({comparison(divisor, Signs::zero),
              comparison(divisor * *result.number - dividend, Signs::zero)});
    }
    return *result.number;
}

Polynomial Definitions::integer_quotient(const Polynomial& dividend, const Polynomial& divisor) {
    return euclidean_division(dividend, divisor).first;
}

Polynomial Definitions::remainder(const Polynomial& dividend, const Polynomial& divisor) {
    assert(is_integral(dividend) && is_integral(divisor));
    return euclidean_division(dividend, divisor).second;
}

// Unless b is zero, a = bq + r and 0 <= r < |b|, with an integer q. For a constant b, the remainder
// needs no variable. Only `to_int` comes with a real a, and then b is 1.
std::pair<Polynomial, Polynomial> Definitions::euclidean_division(const Polynomial& dividend,
                                                                  const Polynomial& divisor) {
    const bool is_by_number = divisor.is_constant() && !divisor.is_zero();
    if (is_by_number && dividend.is_constant()) {
        const Rational by = divisor.constant_term();
        const Polynomial times(sgn(by) * floor_of(dividend.constant_term() / abs(by)));
        return {times, dividend - divisor * times};
    }
    const std::vector<Value> operands = as_values(dividend, divisor);
    const auto [times, is_new] = name({Operation::integer_quotient, operands}, Sort::integer);
    const Polynomial left_over = dividend - divisor * *times.number;
    const Polynomial rest =
        is_by_number ? left_over
                     : *name({Operation::remainder, operands}, Sort::integer).first.number;
    if (is_new) {
        const Literal is_by_zero = comparison(divisor, Signs::zero);
        give({is_by_zero, comparison(left_over - rest, Signs::zero)});
        give({is_by_zero, comparison(rest, Signs::not_negative)});
        give({comparison(divisor, Signs::not_positive),
              comparison(rest - divisor, Signs::negative)});
        give({comparison(divisor, Signs::not_negative),
              comparison(rest + divisor, Signs::negative)});
    }
    return {*times.number, rest};
}

Polynomial Definitions::root(const Polynomial& radicand, uint32_t degree) {
    const auto [result, is_new] =
        name({Operation::root, as_values(radicand, Polynomial(degree))}, Sort::real);
    const Polynomial& root = *result.number;
    if (is_new) {
        const Literal is_missing =
            degree % 2 == 0 ? comparison(radicand, Signs::negative) : false_literal;
        give({is_missing, comparison(power(root, degree) - radicand, Signs::zero)});
        if (degree % 2 == 0) {
            give({-is_missing, comparison(root, Signs::zero)});
            give({comparison(root, Signs::not_negative)});
        }
    }
    return root;
}

Polynomial Definitions::number(const Algebraic& value) {
    if (const std::optional<Rational> rational = value.rational()) {
        return Polynomial(*rational);
    }
    const auto [entry, is_new] = irrationals_.try_emplace(value);
    if (is_new) {
        const auto var = static_cast<Variable>(is_integer_.size());
        entry->second = add_numeric(false);
        const Polynomial minimal = value.minimal_polynomial(var);
        const auto index = static_cast<uint32_t>(place_of(value, Algebraic::roots_of(minimal)) / 2);
        give({root_literal({var, 0, minimal, index + 1})});
    }
    return entry->second;
}

Value Definitions::application(const Symbol& symbol, const std::vector<Value>& arguments) {
    return name({&symbol, arguments}, symbol.result.value()).first;
}

void Definitions::give_congruence(const Value& first, const Value& second) {
    require(terms_.contains(first) && terms_.contains(second) &&
                terms_.at(first)->first == terms_.at(second)->first &&
                terms_.at(first)->first != Term::first_type(Operation::choice) &&
                terms_.at(first)->first != Term::first_type(Operation::root),
            "the terms are no applications of one function");
    const std::vector<Value>& arguments = terms_.at(first)->second;
    Clause clause{equality(first, second)};
    for (size_t i = 0; i < arguments.size(); ++i) {
        clause.push_back(-equality(arguments[i], terms_.at(second)->second[i]));
    }
    give(std::move(clause));
}

void Definitions::give(Clause clause) {
    given_.insert(normalised(std::move(clause), false_literal));
}

bool Definitions::is_given(Clause clause) const {
    return given_.contains(normalised(std::move(clause), false_literal));
}

bool Definitions::is_integral(const Polynomial& polynomial) const {
    return std::ranges::all_of(polynomial.terms(), [&](const auto& term) {
        return term.second.get_den() == 1 && std::ranges::all_of(term.first, [&](auto power) {
                   return is_integer_[power.first];
               });
    });
}

std::pair<Value, bool> Definitions::name(const Term& term, Sort sort) {
    const auto [entry, is_new] = names_.try_emplace(term);
    if (is_new) {
        entry->second = sort == Sort::boolean
                            ? Value::formula(add_boolean())
                            : Value::numeric(sort, add_numeric(sort == Sort::integer));
        terms_.emplace(entry->second, &entry->first);
    }
    return {entry->second, is_new};
}

Literal Definitions::add_boolean(Atom atom) {
    check_size(atoms_.size() < INT32_MAX);
    atoms_.push_back(std::move(atom));
    return static_cast<Literal>(atoms_.size() - 1);
}

Polynomial Definitions::add_numeric(bool is_integer) {
    is_integer_.push_back(is_integer);
    return Polynomial::variable(is_integer_.size() - 1);
}

Literal Definitions::equality(const Value& a, const Value& b) {
    return a.number ? comparison(*a.number - *b.number, Signs::zero)
                    : choice(a.literal, b, Value::formula(-b.literal)).literal;
}

}  // namespace checker

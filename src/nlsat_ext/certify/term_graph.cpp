#include "nlsat_ext/certify/term_graph.h"

#include <array>

#include "nlsat_ext/support/sexpr_text.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {
namespace {

constexpr int max_checked_degree = 512;

bool is_non_zero_number(const Fraction& term) {
    return term.numerator.is_constant() && !term.numerator.is_zero();
}

std::string integer_text(const Integer& value) {
    return value.sign() < 0 ? call("-", {abs(value).to_string()}) : value.to_string();
}

}  // namespace

template <typename Define>
TermGraph::Term TermGraph::name(Definition definition, std::optional<Domain> domain,
                                Define define) {
    budget_.spend(32 + 8 * definition.operands.size());
    Key key{definition.function, {}};
    for (Term& operand : definition.operands) {
        if (Fraction* number = std::get_if<Fraction>(&operand)) {
            *number = in_lowest_terms(*number);
            operands_.push_back(language_.store().intern(number->numerator));
            key.second.emplace_back(operands_.back().serial(), number->denominator);
        } else {
            key.second.emplace_back(std::get<Literal>(operand).index(), 0);
        }
    }
    const auto [position, is_new] = entries_.try_emplace(std::move(key));
    Entry& entry = position->second;
    if (!is_new) {
        return entry.variable;
    }
    entry.definition = std::move(definition);
    if (domain) {
        entry.variable = Fraction{Polynomial::variable(language_.add_numeric(*domain))};
        numerics_.push_back(&entry.definition);
    } else {
        entry.variable = language_.add_boolean();
        booleans_.resize(language_.atoms().size());
        booleans_.back() = &entry.definition;
    }
    entry.definition.given = define(entry.variable);
    return entry.variable;
}

Literal TermGraph::comparison(const Fraction& a, Relation relation, const Fraction& b) {
    return language_.constraint(scaled_difference(a, b, budget_), relation);
}

Literal TermGraph::equality(const Term& a, const Term& b) {
    if (const Literal* other = std::get_if<Literal>(&b)) {
        return std::get<Literal>(choice(std::get<Literal>(a), *other, ~*other));
    }
    return comparison(std::get<Fraction>(a), Relation::equal, std::get<Fraction>(b));
}

Literal TermGraph::conjunction(std::vector<Literal> operands) {
    std::erase(operands, language_.constant(true));
    sort_without_repeats(operands);
    if (std::ranges::binary_search(operands, language_.constant(false))) {
        return language_.constant(false);
    }
    if (operands.size() <= 1) {
        return operands.empty() ? language_.constant(true) : operands.front();
    }
    const auto define = [&](const Term& variable) {
        const Literal whole = std::get<Literal>(variable);
        Clauses given{negations(operands)};
        given.front().push_back(whole);
        for (const Literal operand : operands) {
            given.push_back({~whole, operand});
        }
        return given;
    };
    return std::get<Literal>(
        name({"and", {operands.begin(), operands.end()}}, std::nullopt, define));
}

TermGraph::Term TermGraph::choice(Literal condition, const Term& then, const Term& otherwise) {
    if (condition.var() == language_.constant(true).var()) {
        return condition == language_.constant(true) ? then : otherwise;
    }
    std::optional<Domain> domain;
    if (const Fraction* number = std::get_if<Fraction>(&then)) {
        domain = is_integral(*number) && is_integral(std::get<Fraction>(otherwise))
                     ? Domain::integer
                     : Domain::real;
    }
    return name({"ite", {condition, then, otherwise}}, domain, [&](const Term& variable) {
        if (domain) {
            return Clauses{{~condition, equality(variable, then)},
                           {condition, equality(variable, otherwise)}};
        }
        const Literal whole = std::get<Literal>(variable);
        const Literal first = std::get<Literal>(then);
        const Literal second = std::get<Literal>(otherwise);
        return Clauses{{~condition, first, ~whole},
                       {condition, second, ~whole},
                       {~condition, ~first, whole},
                       {condition, ~second, whole}};
    });
}

Fraction TermGraph::quotient(const Fraction& dividend, const Fraction& divisor) {
    if (is_non_zero_number(divisor)) {
        return product(dividend, Fraction::of(Rational(1) / divisor.value()), budget_);
    }
    const auto define = [&](const Term& variable) {
        const Fraction multiple = product(divisor, std::get<Fraction>(variable), budget_);
        return Clauses{{comparison(divisor, Relation::equal), equality(multiple, dividend)}};
    };
    return std::get<Fraction>(name({"/", {dividend, divisor}, true}, Domain::real, define));
}

std::pair<Fraction, Fraction> TermGraph::euclidean_division(const Fraction& dividend,
                                                            const Fraction& divisor) {
    const auto left_over = [&](const Fraction& times) {
        return minus(dividend, product(divisor, times, budget_));
    };
    const bool is_by_number = is_non_zero_number(divisor);
    if (is_by_number && dividend.numerator.is_constant()) {
        const int sign = divisor.numerator.leading_sign();
        const Rational ratio = dividend.value() / (divisor.value() * sign);
        const Fraction times{
            Polynomial(floor_quotient(ratio.numerator(), ratio.denominator()) * sign)};
        return {times, left_over(times)};
    }
    // The remainder's own clause has the quotient, so whatever needs one of them gets all clauses.
    const auto remainder = [&](const Fraction& times) {
        const auto define = [&](const Term& variable) {
            return Clauses{
                {comparison(divisor, Relation::equal), equality(variable, left_over(times))}};
        };
        return is_by_number ? left_over(times)
                            : std::get<Fraction>(name({"mod", {dividend, divisor}, true},
                                                      Domain::integer, define));
    };
    const auto define = [&](const Term& variable) {
        const Fraction rest = remainder(std::get<Fraction>(variable));
        return Clauses{
            {comparison(divisor, Relation::equal), comparison(rest, Relation::greater_equal)},
            {comparison(divisor, Relation::less_equal), comparison(rest, Relation::less, divisor)},
            {comparison(divisor, Relation::greater_equal),
             comparison(rest, Relation::less, minus({}, divisor))}};
    };
    const bool is_floor = is_by_number && divisor.value() == 1;
    const Fraction times =
        std::get<Fraction>(name(is_floor ? Definition{"to_int", {dividend}}
                                         : Definition{"div", {dividend, divisor}, !is_by_number},
                                Domain::integer, define));
    return {times, remainder(times)};
}

Fraction TermGraph::root(const Fraction& radicand, uint32_t degree) {
    const auto define = [&](const Term& variable) {
        const Fraction& root = std::get<Fraction>(variable);
        const Literal is_root = equality(power(root, degree, budget_), radicand);
        if (degree % 2 == 1) {
            return Clauses{{is_root}};
        }
        const Literal is_missing = comparison(radicand, Relation::less);
        return Clauses{{is_missing, is_root},
                       {~is_missing, comparison(root, Relation::equal)},
                       {comparison(root, Relation::greater_equal)}};
    };
    return std::get<Fraction>(
        name({"^", {radicand, Fraction{Polynomial(1), degree}}}, Domain::real, define));
}

Fraction TermGraph::number(const Algebraic& value) {
    if (value.is_rational()) {
        return Fraction::of(value.rational());
    }
    const auto define = [&](const Term& variable) {
        const NumVar var = std::get<Fraction>(variable).numerator.variables().front();
        return Clauses{{language_.bound(var, Relation::equal, value, budget_)}};
    };
    return std::get<Fraction>(name({number_text(value, budget_)}, Domain::real, define));
}

TermGraph::Term TermGraph::application(std::string symbol, std::vector<Term> arguments,
                                       std::optional<Domain> domain) {
    const bool has_arguments = !arguments.empty();
    return name({std::move(symbol), std::move(arguments), has_arguments}, domain,
                [](const Term&) { return Clauses(); });
}

Fraction TermGraph::abbreviation(const Fraction& term) {
    const auto define = [&](const Term& variable) { return Clauses{{equality(variable, term)}}; };
    return std::get<Fraction>(name({"name", {term}}, Domain::real, define));
}

bool TermGraph::is_integral(const Fraction& term) const {
    return in_lowest_terms(term).denominator.is_one() &&
           language_.are_integers(term.numerator.variables());
}

Fraction TermGraph::minus(const Fraction& a, const Fraction& b) {
    return sum(std::array{&a, &b}, -1, budget_);
}

std::string number_text(const Algebraic& value, Budget& budget) {
    if (value.is_rational()) {
        const std::string numerator = integer_text(value.rational().numerator());
        return value.is_integer()
                   ? numerator
                   : call("/", {numerator, value.rational().denominator().to_string()});
    }
    const uint32_t index = root_index(value, budget);
    if (value.defining_polynomial().degree() > max_checked_degree) {
        throw GiveUp("a number has a degree above the checker's limit of " +
                     std::to_string(max_checked_degree));
    }
    Texts terms;
    uint32_t exponent = 0;
    for (const Integer& coefficient : value.defining_polynomial().coefficients()) {
        if (!coefficient.is_zero()) {
            terms.push_back(
                call("*", {integer_text(coefficient), call("^", {"x", std::to_string(exponent)})}));
        }
        ++exponent;
    }
    return call("root-obj", {call("+", std::move(terms)), std::to_string(index)});
}

}  // namespace nlsat_ext

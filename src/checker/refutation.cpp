#include "checker/refutation.h"

#include <algorithm>

#include "checker/terms/operators.h"
#include "checker/text/errors.h"

namespace checker {
namespace {

int sign_named(const Sexpr& relation) {
    if (!relation.is_symbol("<") && !relation.is_symbol("=") && !relation.is_symbol(">")) {
        relation.expected("<, = or >");
    }
    return relation.text == "=" ? 0 : (relation.text == "<" ? -1 : 1);
}

uint32_t positive_number(const Sexpr& token) {
    if (token.integer() < 1 || token.integer() > static_cast<int32_t>(max_degree)) {
        token.expected("a number from 1 to " + std::to_string(max_degree));
    }
    return token.integer();
}

/// Terms and steps are each numbered from 1, without gaps.
void check_number(const Sexpr& token, size_t earlier) {
    if (token.integer() != static_cast<int64_t>(earlier) + 1) {
        token.expected("the number " + std::to_string(earlier + 1));
    }
}

}  // namespace

/// An assertion that has no meaning here is left out. The rest is then refuted without it.
Refutation::Refutation(const Script& script) : terms_(script.signature(), definitions_) {
    for (const auto& [formula, position] : script.assertions()) {
        try {
            definitions_.give(
                {as_sort(Sort::boolean, terms_.read(*formula, position), *formula).literal});
        } catch (const Unsupported& error) {
            omission_ = std::string(" (an assertion was left out: ") + error.what() + ")";
        }
    }
}

void Refutation::check(const Sexpr& line) {
    if (line.begins_with("term") || line.begins_with("name") || line.begins_with("root")) {
        check_number(line[1], terms_.numbered_count());
        terms_.number(read_term(line));
    } else {
        check_number(line[1], steps_.size());
        located([&] { return "step " + line[1].excerpt() + " (" + line[0].excerpt() + ")"; },
                [&] { check_step(line); });
    }
}

void Refutation::check_step(const Sexpr& line) {
    Clause clause;
    for (const Sexpr& token : line[2].rest(0)) {
        const int32_t number = token.integer();
        const Value& formula = terms_.numbered(std::abs(number), token);
        clause.push_back(as_sort(Sort::boolean, formula, token).literal * (number > 0 ? 1 : -1));
    }
    // The whole line is read first, since its terms may add to the definitions.
    const std::function<void()> check_rule = read_rule(line, clause);
    // A clause that cannot be denied has `true`, or a literal with its negation.
    if (deny(clause)) {
        check_rule();
    }
    has_empty_clause_ = has_empty_clause_ || clause.empty();
    steps_.push_back(std::move(clause));
}

bool Refutation::deny(const Clause& clause) {
    for (; !trail_.empty(); trail_.pop_back()) {
        truths_[std::abs(trail_.back())] = 0;
    }
    truths_.resize(definitions_.boolean_count());
    make_true(true_literal);
    return std::ranges::all_of(clause, [&](Literal literal) {
        const bool can_be_false = truth(literal) <= 0;
        make_true(-literal);
        return can_be_false;
    });
}

void Refutation::make_true(Literal literal) {
    truths_[std::abs(literal)] = literal > 0 ? 1 : -1;
    trail_.push_back(literal);
}

// Unit propagation, in the order of the hints, as in LRAT. Each hint is an earlier clause, so it
// holds. If all its literals but one are false, that one is true. If all are false, the denial of
// the new clause was absurd.
void Refutation::check_hints(std::span<const Sexpr> hints) {
    for (const Sexpr& hint : hints) {
        require(hint.integer() >= 1 && hint.integer() <= std::ssize(steps_),
                "a hint is no earlier step");
        const Clause& clause = steps_[hint.integer() - 1];
        if (std::ranges::any_of(clause, [&](Literal each) { return truth(each) > 0; })) {
            continue;
        }
        Literal last_open = 0;
        for (const Literal literal : clause) {
            if (truth(literal) == 0) {
                require(last_open == 0 || last_open == literal, "a hint has two open literals");
                last_open = literal;
            }
        }
        if (last_open == 0) {
            return;
        }
        make_true(last_open);
    }
    throw Rejected("the hints lead to no conflict");
}

std::function<void()> Refutation::read_rule(const Sexpr& line, const Clause& clause) {
    const std::string_view rule = line[0].symbol();
    if (rule == "given" || rule == "congruence") {
        if (line.sized(rule == "given" ? 3 : 5).begins_with("congruence")) {
            definitions_.give_congruence(terms_.read(line[3]), terms_.read(line[4]));
        }
        return [&] {
            if (!definitions_.is_given(clause)) {
                throw Rejected("the clause is no assertion and no definition" + omission_);
            }
        };
    }
    if (rule == "resolve") {
        return [&] { check_hints(line.rest(3)); };
    }
    const auto with_hypotheses = [&](auto check, auto witness) {
        return [&, check, witness = std::move(witness)] {
            const Hypotheses hypotheses(clause, definitions_);
            // The rules need ranges that are not empty, and have nothing to show otherwise.
            if (!hypotheses.leave_a_form_no_value()) {
                check(witness, hypotheses);
            }
        };
    };
    if (rule == "identity") {
        return with_hypotheses(check_identity, read_summands(line.rest(3)));
    }
    if (rule == "box") {
        return with_hypotheses(check_box, read_polynomial(line.sized(4)[3]));
    }
    if (rule == "cell") {
        return with_hypotheses(check_cell, read_cell(line));
    }
    if (!line.sized(3).begins_with("split")) {
        line[0].expected("a rule");
    }
    return [&] {
        require(Hypotheses(clause, definitions_).leave_a_form_no_value(),
                "the hypotheses leave each polynomial a value");
    };
}

/// (NUMBER FACTOR ...) ...
std::vector<Summand> Refutation::read_summands(std::span<const Sexpr> lists) {
    std::vector<Summand> summands;
    for (const Sexpr& summand : lists) {
        summands.push_back({number_in(summand[0]), {}});
        for (const Sexpr& factor : summand.rest(1)) {
            const bool is_power = factor.begins_with("^");
            summands.back().factors.emplace_back(
                read_polynomial(is_power ? factor.sized(3)[1] : factor),
                is_power ? positive_number(factor[2]) : 1);
        }
    }
    return summands;
}

/// (term NUMBER TERM), (name NUMBER POLYNOMIAL), or (root NUMBER RELATION VARIABLE POLYNOMIAL
/// INDEX)
Value Refutation::read_term(const Sexpr& line) {
    if (line.begins_with("term")) {
        return terms_.read(line.sized(3)[2]);
    }
    if (line.begins_with("name")) {
        return Value::numeric(Sort::real,
                              definitions_.abbreviation(read_polynomial(line.sized(3)[2])));
    }
    return Value::formula(definitions_.root_literal(
        {read_variable(line.sized(6)[3]), sign_named(line[2]), read_polynomial(line[4]).primitive(),
         positive_number(line[5])}));
}

/// (cell NUMBER CLAUSE VARIABLE (POLYNOMIAL ...) (VARIABLE VALUE (RELATION POLYNOMIAL) ...) ...)
Cell Refutation::read_cell(const Sexpr& line) {
    Cell cell{read_variable(line[3]), {}, {}};
    for (const Sexpr& term : line[4].rest(0)) {
        cell.polynomials.push_back(read_polynomial(term).primitive());
    }
    Model numbers(no_symbols_);
    for (const Sexpr& level : line.rest(5)) {
        cell.levels.push_back({read_variable(level[0]), numbers.value_of(level[1]), {}});
        for (const Sexpr& wall : level.rest(2)) {
            cell.levels.back().walls[sign_named(wall.sized(2)[0])] =
                read_polynomial(wall[1]).primitive();
        }
    }
    return cell;
}

Polynomial Refutation::read_polynomial(const Sexpr& term) {
    return *as_sort(Sort::real, terms_.read(term), term).number;
}

Variable Refutation::read_variable(const Sexpr& term) {
    const Polynomial polynomial = read_polynomial(term);
    const std::set<Variable> used = polynomial.variables();
    if (used.empty() || polynomial != Polynomial::variable(*used.begin())) {
        term.expected("a variable");
    }
    return *used.begin();
}

}  // namespace checker

#include "checker/terms/term_reader.h"

#include "checker/terms/operators.h"
#include "checker/text/errors.h"

namespace checker {
namespace {

/// The polynomial in a `root-obj`. Its x is no symbol of the script, and it has no other name.
Polynomial univariate_in(const Sexpr& term) {
    if (!term.is_list()) {
        return term.is_symbol("x") ? Polynomial::variable(0) : Polynomial(number_in(term));
    }
    Polynomial result = univariate_in(term[1]);
    if (term.begins_with("^")) {
        const auto exponent = static_cast<uint32_t>(term.sized(3)[2].integer());
        check_size(exponent <= max_degree);
        return power(result, exponent);
    }
    if (!term.begins_with("*") && !term.begins_with("+") && !term.begins_with("-")) {
        term.expected("a polynomial in x");
    }
    if (term.begins_with("-") && term.items.size() == 2) {
        return result * Rational(-1);
    }
    for (const Sexpr& operand : term.rest(2)) {
        if (term.begins_with("*")) {
            result = result * univariate_in(operand);
        } else {
            result.add(univariate_in(operand), term.begins_with("+") ? 1 : -1);
        }
    }
    return result;
}

}  // namespace

Rational number_in(const Sexpr& token) {
    if (token.kind != Sexpr::Kind::number) {
        token.expected("a number");
    }
    check_size(token.text.size() <= max_number_bits / 8);
    std::string digits(token.text);
    const size_t point = std::min(digits.find('.'), digits.size());
    digits.erase(point, 1);
    return Rational(mpz_class(digits, 10)) / power(Rational(10), digits.size() - point);
}

Value TermReader::read(const Sexpr& term, size_t position) {
    Environment environment{position};
    depth_ = 0;
    return read(term, environment);
}

Value TermReader::call(const Symbol& symbol, const std::vector<Value>& arguments) {
    if (const auto known = calls_.find({&symbol, arguments}); known != calls_.end()) {
        return known->second;
    }
    Value result;
    if (symbol.body == nullptr) {
        result = meaning_.application(symbol, arguments);
    } else {
        // The body sees only earlier symbols. A model's division by zero can still lead back to it,
        // which the limit on the depth ends.
        Environment inner{symbol.position};
        for (size_t i = 0; i < arguments.size(); ++i) {
            inner.bound[symbol.parameter_names[i]].push_back(arguments[i]);
        }
        result = as_sort(symbol.result.value(), read(*symbol.body, inner), *symbol.body);
    }
    return calls_[{&symbol, arguments}] = result;
}

const Value& TermReader::numbered(int64_t number, const Sexpr& mention) const {
    if (number < 1 || number > std::ssize(numbered_)) {
        mention.expected("the number of an earlier term");
    }
    return numbered_[number - 1];
}

Value TermReader::read(const Sexpr& term, Environment& environment) {
    // A token counts too, since it may stand for a definition.
    if (++depth_ > max_nesting) {
        term.expected("definitions that are less deeply nested");
    }
    const Symbol* symbol =
        term.is_list() ? signature_.find(term[0], environment.position) : nullptr;
    Value result = !term.is_list()                ? read_token(term, environment)
                   : term.begins_with("let")      ? read_let(term, environment)
                   : term.begins_with("!")        ? read_annotated(term, environment)
                   : term.begins_with("root-obj") ? read_root_object(term)
                                                  : read_application(term, symbol, environment);
    --depth_;
    return result;
}

Value TermReader::read_token(const Sexpr& token, Environment& environment) {
    if (token.kind == Sexpr::Kind::number) {
        const bool has_point = token.text.find('.') != std::string_view::npos;
        return Value::numeric(has_point ? Sort::real : Sort::integer, Polynomial(number_in(token)));
    }
    if (token.kind == Sexpr::Kind::other && token.text.starts_with('#')) {
        return numbered(Sexpr{Sexpr::Kind::number, token.line, token.text.substr(1)}.integer(),
                        token);
    }
    const auto bound = environment.bound.find(token.symbol());
    if (bound != environment.bound.end() && !bound->second.empty()) {
        return bound->second.back();
    }
    if (const Symbol* symbol = signature_.find(token, environment.position)) {
        if (!symbol->parameter_sorts.empty()) {
            token.expected("a constant");
        }
        return apply(*symbol, {}, token, environment);
    }
    if (token.text == "true" || token.text == "false") {
        return Value::formula(constant_literal(token.text == "true"));
    }
    if (named_.count(token.text) != 1) {
        token.expected("a declared symbol");
    }
    return named_.find(token.text)->second;
}

Value TermReader::read_application(const Sexpr& term, const Symbol* symbol,
                                   Environment& environment) {
    if (term.begins_with("forall") || term.begins_with("exists")) {
        term.expected("a formula without quantifiers");
    }
    std::vector<Value> operands;
    for (const Sexpr& operand : term.rest(1)) {
        operands.push_back(read(operand, environment));
    }
    if (symbol == nullptr || symbol->parameter_sorts.empty()) {
        return apply_operator(term, std::move(operands), meaning_);
    }
    return apply(*symbol, std::move(operands), term.sized(symbol->parameter_sorts.size() + 1),
                 environment);
}

Value TermReader::apply(const Symbol& symbol, std::vector<Value> operands, const Sexpr& term,
                        const Environment& environment) {
    const auto as_written = [&](Sort sort) {
        return environment.position == after_all_commands ? in_certificate(sort) : sort;
    };
    for (size_t i = 0; i < operands.size(); ++i) {
        operands[i] = as_sort(as_written(symbol.parameter_sorts[i]), operands[i], term);
        operands[i].sort = symbol.parameter_sorts[i];
    }
    Value result = call(symbol, operands);
    result.sort = as_written(symbol.result.value());
    return result;
}

/// The bindings are parallel: none sees another.
Value TermReader::read_let(const Sexpr& term, Environment& environment) {
    const std::span<const Sexpr> bindings = term.sized(3)[1].rest(0);
    std::vector<Value> values;
    for (const Sexpr& binding : bindings) {
        values.push_back(read(binding.sized(2)[1], environment));
    }
    for (size_t i = 0; i < bindings.size(); ++i) {
        environment.bound[bindings[i][0].symbol()].push_back(std::move(values[i]));
    }
    Value result = read(term[2], environment);
    for (const Sexpr& binding : bindings) {
        environment.bound[binding[0].symbol()].pop_back();
    }
    return result;
}

Value TermReader::read_annotated(const Sexpr& term, Environment& environment) {
    Value result = read(term[1], environment);
    for (size_t i = 2; i < term.items.size(); ++i) {
        if (term[i].kind == Sexpr::Kind::other && term[i].text == ":named") {
            named_.emplace(term[i + 1].symbol(), result);
        }
    }
    return result;
}

/// Z3's `(root-obj p k)` is the k-th distinct real root of p, from 1.
Value TermReader::read_root_object(const Sexpr& term) {
    const Polynomial polynomial = univariate_in(term.sized(3)[1]);
    const std::vector<Algebraic> roots =
        polynomial.is_zero() ? std::vector<Algebraic>() : Algebraic::roots_of(polynomial);
    const int32_t index = term[2].integer();
    if (index < 1 || index > std::ssize(roots)) {
        term.expected("a root that exists");
    }
    return Value::numeric(Sort::real, meaning_.number(roots[index - 1]));
}

}  // namespace checker

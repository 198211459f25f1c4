#include "support/text.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <stdexcept>

namespace nlsat_ext::test {
namespace {

constexpr std::string_view variable_names = "xyzwv";

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (size_t start = 0; start <= text.size();) {
        const size_t end = std::min(text.find(separator, start), text.size());
        parts.push_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

class PolynomialReader {
public:
    explicit PolynomialReader(std::string_view text) : text_(text) { std::erase(text_, ' '); }

    Polynomial read() {
        Polynomial result = sum();
        expect(position_ == text_.size());
        return result;
    }

private:
    Polynomial sum() {
        Polynomial result = accept('-') ? -product() : product();
        while (next() == '+' || next() == '-') {
            const bool adds = text_[position_++] == '+';
            result = adds ? result + product() : result - product();
        }
        return result;
    }

    Polynomial product() {
        Polynomial result = power();
        while (accept('*') || next() == '(' || std::isalpha(next()) != 0) {
            result = result * power();
        }
        return result;
    }

    Polynomial power() {
        const Polynomial base = operand();
        return accept('^') ? pow(base, std::stoul(digits())) : base;
    }

    Polynomial operand() {
        if (accept('(')) {
            Polynomial inner = sum();
            expect(accept(')'));
            return inner;
        }
        const size_t var = variable_names.find(next());
        if (var == std::string_view::npos) {
            return Polynomial(Integer::parse(digits()));
        }
        ++position_;
        return Polynomial::variable(var);
    }

    std::string digits() {
        const size_t start = position_;
        while (std::isdigit(next()) != 0) {
            ++position_;
        }
        expect(position_ > start);
        return text_.substr(start, position_ - start);
    }

    char next() const { return text_[position_]; }

    bool accept(char symbol) {
        const bool found = next() == symbol;
        position_ += found ? 1 : 0;
        return found;
    }

    void expect(bool condition) const {
        if (!condition) {
            throw std::invalid_argument("not a polynomial: " + text_);
        }
    }

    std::string text_;
    size_t position_ = 0;
};

Integer integer(std::string_view text) {
    const Polynomial constant = poly(text);
    if (!constant.is_constant()) {
        throw std::invalid_argument("not an integer: " + std::string(text));
    }
    return constant.is_zero() ? 0 : constant.coefficient(0);
}

Literal read_literal(std::string_view text, Domain domain, Problem& target) {
    const auto name = std::find_if(text.begin(), text.end(), isupper);
    if (name != text.end()) {
        return Literal(*name - 'A' + 1, text.find('!') != std::string_view::npos);
    }
    const auto [polynomial, relation] = comparison(text);
    for (const NumVar var : polynomial.variables()) {
        while (target.numeric_count() <= var) {
            target.add_numeric(domain);
        }
    }
    return target.constraint(polynomial, relation);
}

}  // namespace

Polynomial poly(std::string_view text) {
    return PolynomialReader(text).read();
}

Polynomial pow(const Polynomial& base, uint32_t exponent) {
    Budget budget;
    return pow(base, exponent, budget);
}

Comparison comparison(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, Relation>, 6> symbols{{
        {"<=", Relation::less_equal},
        {">=", Relation::greater_equal},
        {"!=", Relation::not_equal},
        {"<", Relation::less},
        {">", Relation::greater},
        {"=", Relation::equal},
    }};
    for (const auto& [symbol, relation] : symbols) {
        const size_t place = text.find(symbol);
        if (place != std::string_view::npos) {
            return {poly(text.substr(0, place)) - poly(text.substr(place + symbol.size())),
                    relation};
        }
    }
    throw std::invalid_argument("not a comparison: " + std::string(text));
}

Algebraic number(std::string_view text) {
    if (const auto root = split(text, '@'); root.size() == 2) {
        Budget budget;
        return isolate_roots(poly(root[0]).to_univariate(), budget)
            .roots.at(integer(root[1]).small_value() - 1);
    }
    const auto fraction = split(text, '/');
    return Rational(integer(fraction[0]), fraction.size() == 2 ? integer(fraction[1]) : 1);
}

Point point(const std::vector<std::string>& numbers) {
    Point result(variable_names.size());
    for (NumVar var = 0; var < numbers.size(); ++var) {
        result.set(var, number(numbers[var]));
    }
    return result;
}

IntervalSet solutions(std::string_view text) {
    const auto [polynomial, relation] = comparison(text);
    Budget budget;
    return feasible_set({Poly(), relation}, isolate_roots(polynomial.to_univariate(), budget));
}

Problem problem(const std::vector<std::string>& clauses, Domain domain) {
    Problem result;
    for (const std::string& clause : clauses) {
        for (const char name : clause) {
            while (std::isupper(name) != 0 && result.atoms().size() <= size_t(name - 'A') + 1) {
                result.add_boolean();
            }
        }
    }
    for (const std::string& clause : clauses) {
        std::vector<Literal> literals;
        for (const std::string_view literal : split(clause, '|')) {
            literals.push_back(read_literal(literal, domain, result));
        }
        result.add_clause(std::move(literals));
    }
    return result;
}

std::string between(const std::string& variable, int64_t lower, int64_t upper) {
    const auto factor = [&](int64_t end) { return "(" + variable + " - (" + printed(end) + "))"; };
    return factor(lower) + factor(upper) + " <= 0";
}

std::string printed(const SignTable& table) {
    const auto symbol = [&](size_t place) { return "-0+"[table.signs.at(place) + 1]; };
    std::ostringstream out;
    out << symbol(0);
    for (size_t i = 0; i < table.roots.size(); ++i) {
        out << ' ' << table.roots[i] << ' ' << symbol(i + 1);
    }
    return out.str();
}

}  // namespace nlsat_ext::test

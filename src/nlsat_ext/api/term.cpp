#include "clause_nlsat/term.h"

#include <algorithm>
#include <stdexcept>

#include "nlsat_ext/api/access.h"
#include "nlsat_ext/support/rounding.h"

namespace clause_nlsat {
namespace {

using nlsat_ext::Integer;
using nlsat_ext::Polynomial;
using nlsat_ext::Relation;

Constraint compare(const Term& a, Relation relation, const Term& b) {
    const Term difference = a - b;
    const auto& data = Access::data(difference);
    return Access::make<Constraint>(data.owner, nlsat_ext::Comparison{data.numerator, relation},
                                    std::nullopt);
}

bool is_digits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

Term natural(std::string_view digits) {
    return Access::make<Term>(Owner(), Polynomial(Integer::parse(std::string(digits))));
}

}  // namespace

Owner common_owner(const Owner& a, const Owner& b) {
    if (a && b && a != b) {
        throw std::invalid_argument("the variables belong to different solvers");
    }
    return a ? a : b;
}

Term Term::number(std::string_view text) {
    const bool is_negative = text.starts_with('-');
    const std::string_view magnitude = text.substr(is_negative ? 1 : 0);
    const size_t mark = magnitude.find_first_of("./");
    const bool is_whole = mark == std::string_view::npos;
    const std::string_view after = is_whole ? "1" : magnitude.substr(mark + 1);
    if (!is_digits(magnitude.substr(0, mark)) || !is_digits(after)) {
        throw std::invalid_argument("not an integer, a decimal or a fraction: " +
                                    std::string(text));
    }
    Term value = natural(magnitude.substr(0, mark));
    if (!is_whole && magnitude[mark] == '/') {
        value = value / natural(after);
    } else if (!is_whole) {
        value = value + natural(after) / pow(natural("10"), after.size());
    }
    return is_negative ? -value : value;
}

Term operator+(const Term& a, const Term& b) {
    const auto& left = Access::data(a);
    const auto& right = Access::data(b);
    const Integer common = lcm(left.denominator, right.denominator);
    return Access::make<Term>(common_owner(left.owner, right.owner),
                              left.numerator * exact_quotient(common, left.denominator) +
                                  right.numerator * exact_quotient(common, right.denominator),
                              common);
}

Term operator-(const Term& a, const Term& b) {
    return a + -b;
}

Term operator-(const Term& a) {
    const auto& data = Access::data(a);
    return Access::make<Term>(data.owner, -data.numerator, data.denominator);
}

Term operator*(const Term& a, const Term& b) {
    const nlsat_ext::StandardRounding rounding;
    const auto& left = Access::data(a);
    const auto& right = Access::data(b);
    return Access::make<Term>(common_owner(left.owner, right.owner),
                              left.numerator * right.numerator,
                              left.denominator * right.denominator);
}

Term operator/(const Term& a, const Term& divisor) {
    const auto& data = Access::data(divisor);
    if (!data.numerator.is_constant() || data.numerator.is_zero()) {
        throw std::invalid_argument("a divisor must be a constant other than zero");
    }
    const Integer& value = data.numerator.coefficient(0);
    return a *
           Access::make<Term>(data.owner, Polynomial(data.denominator * value.sign()), abs(value));
}

Term pow(const Term& base, uint32_t exponent) {
    const nlsat_ext::StandardRounding rounding;
    const auto& data = Access::data(base);
    nlsat_ext::Budget unmonitored;
    return Access::make<Term>(
        data.owner, pow(data.numerator, exponent, unmonitored),
        pow(Polynomial(data.denominator), exponent, unmonitored).coefficient(0));
}

Constraint operator<(const Term& a, const Term& b) {
    return compare(a, Relation::less, b);
}

Constraint operator<=(const Term& a, const Term& b) {
    return compare(a, Relation::less_equal, b);
}

Constraint operator==(const Term& a, const Term& b) {
    return compare(a, Relation::equal, b);
}

Constraint operator!=(const Term& a, const Term& b) {
    return compare(a, Relation::not_equal, b);
}

Constraint operator>=(const Term& a, const Term& b) {
    return compare(a, Relation::greater_equal, b);
}

Constraint operator>(const Term& a, const Term& b) {
    return compare(a, Relation::greater, b);
}

Constraint Constraint::operator!() const {
    Data negated = *data_;
    negated.comparison.relation = negation(negated.comparison.relation);
    if (negated.boolean) {
        negated.boolean = ~*negated.boolean;
    }
    return Access::make<Constraint>(std::move(negated));
}

}  // namespace clause_nlsat

#include "clause_nlsat/number.h"

#include <sstream>

#include "nlsat_ext/algebraic/roots_at.h"
#include "nlsat_ext/api/access.h"
#include "nlsat_ext/support/rounding.h"

namespace clause_nlsat {
namespace {

void write_in_x(const nlsat_ext::Univariate& polynomial, std::ostream& out) {
    for (size_t power = polynomial.degree() + 1; power-- > 0;) {
        const nlsat_ext::Integer& coefficient = polynomial[power];
        if (coefficient.is_zero()) {
            continue;
        }
        if (power < polynomial.degree()) {
            out << (coefficient.sign() < 0 ? " - " : " + ");
        }
        if (power == 0 || !abs(coefficient).is_one()) {
            out << abs(coefficient);
        }
        if (power > 0) {
            out << 'x';
        }
        if (power > 1) {
            out << '^' << power;
        }
    }
}

const nlsat_ext::Algebraic& value_of(const Number& number) {
    return Access::data(number).value;
}

}  // namespace

bool Number::is_rational() const {
    return value_of(*this).is_rational();
}

std::vector<std::string> Number::polynomial() const {
    const nlsat_ext::StandardRounding rounding;
    if (is_rational()) {
        const nlsat_ext::Rational& fraction = value_of(*this).rational();
        return {(-fraction.numerator()).to_string(), fraction.denominator().to_string()};
    }
    std::vector<std::string> coefficients;
    for (const nlsat_ext::Integer& coefficient :
         value_of(*this).defining_polynomial().coefficients()) {
        coefficients.push_back(coefficient.to_string());
    }
    return coefficients;
}

uint32_t Number::root_index() const {
    const nlsat_ext::StandardRounding rounding;
    nlsat_ext::Budget unmonitored;
    return is_rational() ? 1 : nlsat_ext::root_index(value_of(*this), unmonitored);
}

std::string Number::to_string() const {
    const nlsat_ext::StandardRounding rounding;
    std::ostringstream text;
    text.imbue(std::locale::classic());
    if (is_rational()) {
        text << value_of(*this).rational();
    } else {
        text << "root " << root_index() << " of ";
        write_in_x(value_of(*this).defining_polynomial(), text);
    }
    return text.str();
}

double Number::to_double() const {
    const nlsat_ext::StandardRounding rounding;
    const auto [lower, upper] = value_of(*this).enclosure();
    return lower / 2 + upper / 2;
}

std::string Number::to_decimal(uint32_t digits) const {
    const nlsat_ext::StandardRounding rounding;
    const bool is_negative = value_of(*this) < nlsat_ext::Algebraic(nlsat_ext::Rational(0));
    nlsat_ext::check_bits(size_t{digits} * 4);
    const nlsat_ext::Integer scale = pow(nlsat_ext::Integer(10), digits) * (is_negative ? -1 : 1);
    nlsat_ext::Point point(1);
    point.set(0, value_of(*this));
    nlsat_ext::Budget unmonitored;
    const nlsat_ext::Algebraic scaled =
        value_at(nlsat_ext::Polynomial::variable(0) * scale, 1, point, unmonitored);
    const std::string figures = scaled.scaled_floor(0).to_string();
    std::string text = is_negative ? "-" : "";
    text.append(std::max<size_t>(figures.size(), digits + 1) - figures.size(), '0').append(figures);
    if (digits > 0) {
        text.insert(text.end() - digits, '.');
    }
    return text;
}

}  // namespace clause_nlsat

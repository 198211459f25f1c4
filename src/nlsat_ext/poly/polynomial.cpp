#include "nlsat_ext/poly/polynomial.h"

#include <algorithm>
#include <iterator>
#include <ostream>
#include <string>

#include "nlsat_ext/support/budget.h"
#include "nlsat_ext/support/hash.h"
#include "nlsat_ext/support/sorted.h"

namespace nlsat_ext {

void check_size(size_t terms, size_t bytes) {
    if (terms > max_terms) [[unlikely]] {
        throw GiveUp("a polynomial exceeds the size limit of " + std::to_string(max_terms) +
                     " terms");
    }
    if (bytes > max_polynomial_bytes) [[unlikely]] {
        throw GiveUp("a polynomial exceeds the size limit of " +
                     std::to_string(max_polynomial_bytes >> 20) + " MB");
    }
}

Polynomial::Polynomial(Integer constant) {
    if (!constant.is_zero()) {
        append(std::move(constant), {});
    }
}

Polynomial::Polynomial(const Univariate& polynomial, NumVar var) {
    for (auto exponent = static_cast<uint32_t>(polynomial.coefficients().size()); exponent-- > 0;) {
        if (!polynomial[exponent].is_zero()) {
            const Power power{var, exponent};
            append(polynomial[exponent], Monomial(&power, exponent > 0 ? 1 : 0));
        }
    }
}

Polynomial Polynomial::variable(NumVar var, uint32_t exponent) {
    const Power power{var, exponent};
    Polynomial result;
    result.append(1, Monomial(&power, exponent > 0 ? 1 : 0));
    return result;
}

uint32_t Polynomial::degree(NumVar var) const {
    uint32_t degree = 0;
    for (const Power& power : powers_) {
        if (power.var == var) {
            degree = std::max(degree, power.exponent);
        }
    }
    return degree;
}

uint32_t Polynomial::total_degree() const {
    uint32_t degree = 0;
    for (size_t term = 0; term < size(); ++term) {
        degree = std::max(degree, degree_of(monomial(term)));
    }
    return degree;
}

std::vector<NumVar> Polynomial::variables() const {
    // Most polynomials have few variables, and repeat them often. Sorting is for the others.
    constexpr size_t max_inserted = 256;
    std::vector<NumVar> variables;
    variables.reserve(std::min<size_t>(powers_.size(), 16));
    for (const Power& power : powers_) {
        const auto place = variables.size() > max_inserted
                               ? variables.end()
                               : std::lower_bound(variables.begin(), variables.end(), power.var);
        if (place == variables.end() || *place != power.var) {
            variables.insert(place, power.var);
        }
    }
    if (variables.size() > max_inserted) {
        sort_without_repeats(variables);
    }
    return variables;
}

size_t Polynomial::coefficient_bits() const {
    size_t bits = 0;
    for (const Term& term : terms_) {
        bits = std::max(bits, term.coefficient.bits());
    }
    return bits;
}

size_t Polynomial::hash() const {
    size_t hash = size();
    for (const Term& term : terms_) {
        hash = mix_hash(hash, term.coefficient.hash() + term.power_count);
    }
    for (const Power& power : powers_) {
        hash = mix_hash(hash, uint64_t{power.var} << 32 | power.exponent);
    }
    return hash;
}

std::vector<Polynomial> Polynomial::coefficients_in(NumVar var) const {
    std::vector<Polynomial> coefficients(degree(var) + 1);
    for (size_t term = 0; term < size(); ++term) {
        Polynomial& part = coefficients[exponent_of(var, monomial(term))];
        part.append_with_exponent(coefficient(term), monomial(term), var, 0);
    }
    return coefficients;
}

Polynomial Polynomial::reductum(NumVar var, uint32_t degree) const {
    Polynomial result;
    for (size_t term = 0; term < size(); ++term) {
        if (exponent_of(var, monomial(term)) <= degree) {
            result.append(coefficient(term), monomial(term));
        }
    }
    return result;
}

Polynomial Polynomial::derivative(NumVar var) const {
    Polynomial result;
    for (size_t term = 0; term < size(); ++term) {
        const uint32_t exponent = exponent_of(var, monomial(term));
        if (exponent > 0) {
            result.append_with_exponent(coefficient(term) * exponent, monomial(term), var,
                                        exponent - 1);
        }
    }
    return result;
}

Univariate Polynomial::to_univariate() const {
    const NumVar var = is_constant() ? no_var : powers_.front().var;
    std::vector<Integer> coefficients(degree(var) + 1);
    for (size_t term = 0; term < size(); ++term) {
        const uint32_t exponent = exponent_of(var, monomial(term));
        ensure(monomial(term).size() == (exponent > 0 ? 1 : 0), "a polynomial is not univariate");
        coefficients[exponent] = coefficient(term);
    }
    return Univariate(std::move(coefficients));
}

bool Polynomial::is_primitive() const {
    Integer content;
    for (size_t term = 0; term < size() && !content.is_one(); ++term) {
        content = gcd(content, coefficient(term));
    }
    return content.is_one() && leading_sign() > 0;
}

int Polynomial::make_primitive(Budget& budget) {
    const int sign = leading_sign();
    Integer content;
    for (size_t term = 0; term < size() && !content.is_one(); ++term) {
        budget.spend(4 * product_ticks(content.bits(), coefficient(term).bits()));
        content = gcd(content, coefficient(term));
    }
    content *= sign;
    if (!content.is_one()) {
        for (Term& term : terms_) {
            budget.spend(product_ticks(content.bits(), term.coefficient.bits()));
            term.coefficient.divide_exactly(content);
        }
    }
    return sign;
}

int Polynomial::make_primitive() {
    Budget unmonitored;
    return make_primitive(unmonitored);
}

Polynomial& Polynomial::operator*=(const Integer& factor) {
    if (factor.is_zero()) {
        *this = Polynomial();
    }
    for (Term& term : terms_) {
        term.coefficient *= factor;
    }
    return *this;
}

void Polynomial::append(Integer coefficient, Monomial monomial) {
    const size_t first_power = powers_.size();
    for (const Power& power : monomial) {
        powers_.push_back(power);
    }
    close_term(std::move(coefficient), first_power);
}

void Polynomial::reserve(size_t terms, size_t powers) {
    terms_.reserve(terms);
    powers_.reserve(powers);
}

void Polynomial::append_with_exponent(Integer coefficient, Monomial monomial, NumVar var,
                                      uint32_t exponent) {
    const size_t first_power = powers_.size();
    for (const Power& power : monomial) {
        if (power.var != var) {
            powers_.push_back(power);
        } else if (exponent > 0) {
            powers_.push_back({var, exponent});
        }
    }
    close_term(std::move(coefficient), first_power);
}

void Polynomial::append_product(Integer coefficient, Monomial a, Monomial b) {
    const size_t first_power = powers_.size();
    size_t i = 0;
    size_t j = 0;
    while (i < a.size() || j < b.size()) {
        if (j == b.size() || (i < a.size() && a[i].var < b[j].var)) {
            powers_.push_back(a[i++]);
        } else if (i == a.size() || b[j].var < a[i].var) {
            powers_.push_back(b[j++]);
        } else {
            powers_.push_back({a[i].var, a[i].exponent + b[j].exponent});
            ++i;
            ++j;
        }
    }
    close_term(std::move(coefficient), first_power);
}

void Polynomial::close_term(Integer coefficient, size_t first_power) {
    check_size(terms_.size() + 1, powers_.size() * sizeof(Power));
    for (size_t i = first_power; i < powers_.size(); ++i) {
        check_degree(powers_[i].exponent);
    }
    terms_.push_back({std::move(coefficient), static_cast<uint32_t>(first_power),
                      static_cast<uint32_t>(powers_.size() - first_power)});
}

Polynomial difference_from(NumVar var, const Rational& value) {
    return Polynomial::variable(var) * value.denominator() - Polynomial(value.numerator());
}

std::vector<NumVar> joint_variables(const Polynomial& a, const Polynomial& b) {
    const std::vector<NumVar> left = a.variables();
    const std::vector<NumVar> right = b.variables();
    std::vector<NumVar> joint;
    std::set_union(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(joint));
    return joint;
}

std::ostream& operator<<(std::ostream& out, const Polynomial& polynomial) {
    if (polynomial.is_zero()) {
        return out << 0;
    }
    for (size_t term = 0; term < polynomial.size(); ++term) {
        const Integer& coefficient = polynomial.coefficient(term);
        if (term > 0) {
            out << (coefficient.sign() < 0 ? " - " : " + ") << abs(coefficient);
        } else {
            out << coefficient;
        }
        for (const Power& power : polynomial.monomial(term)) {
            out << "*x" << power.var;
            if (power.exponent > 1) {
                out << '^' << power.exponent;
            }
        }
    }
    return out;
}

}  // namespace nlsat_ext
